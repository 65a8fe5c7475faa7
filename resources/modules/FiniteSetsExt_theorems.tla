---- MODULE FiniteSetsExt_theorems ----
\* An older name.
EXTENDS FiniteSetsExtTheorems
====
