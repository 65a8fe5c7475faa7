---- MODULE SequenceTheorems ----
\* Proofs are ignored, so the theorems are left out.
EXTENDS Sequences, Functions
====
