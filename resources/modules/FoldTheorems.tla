---- MODULE FoldTheorems ----
\* An older name.
EXTENDS FoldsTheorems, TLAPS
====
