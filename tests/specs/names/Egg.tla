---- MODULE Egg ----
\* run: parse
\* exit: 150
\* err: in a cycle: Egg uses Hen uses Egg
EXTENDS Hen
====
