---- MODULE QuorumTheorems ----
\* Proofs are ignored, so the theorems are left out.
EXTENDS Quorum, Integers, FiniteSets
====
