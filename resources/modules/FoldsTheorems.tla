---- MODULE FoldsTheorems ----
\* Proofs are ignored, so the theorems are left out.
EXTENDS Folds, FiniteSets
====
