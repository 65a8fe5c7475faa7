---- MODULE GraphTheorems ----
\* Proofs are ignored, so the theorems are left out.
EXTENDS Graphs, Sequences
====
