---- MODULE FunctionForkTheorems ----
\* An older name of FunctionTheorems.
EXTENDS FunctionsFork, Integers
====
