---- MODULE FiniteSetsExtTheorems ----
\* Proofs are ignored, so the theorems are left out.
EXTENDS FiniteSetsExt, FiniteSets, Integers
====
