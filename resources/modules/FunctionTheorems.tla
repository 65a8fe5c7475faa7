---- MODULE FunctionTheorems ----
\* Proofs are ignored, so the theorems are left out.
EXTENDS Functions, Integers, FiniteSets
====
