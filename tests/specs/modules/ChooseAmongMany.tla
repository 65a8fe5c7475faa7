---- MODULE ChooseAmongMany ----
EXTENDS Naturals, FiniteSetsExt
ASSUME 1..15 \in kSubset(15, 1..30)
====
\* out: No error was found
