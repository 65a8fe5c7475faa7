---- MODULE SequenceExtTheorems ----
\* An older name of SequencesExtTheorems, from when that defined nothing and passed nothing on.
====
