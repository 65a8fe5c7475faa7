---- MODULE FilteredPicks ----
\* Listed whole, these sets would take days. There are 92 ways to place eight queens, 2^8 sets of multiples of 5, and
\* 780 pairs.
EXTENDS Integers, FiniteSets
VARIABLES x, s
Init == x = <<>> /\ s = {0}
Queens == /\ x' \in [1..8 -> 1..8]
          /\ \A j \in 1..8 : \A i \in 1..j - 1 : x'[j] - x'[i] \notin {0, i - j, j - i}
          /\ UNCHANGED s
Fives == s' \in SUBSET (1..40) /\ (\A e \in s' : e % 5 = 0) /\ x' = <<5>>
Pairs == s' \subseteq 1..40 /\ Cardinality(s') = 2 /\ x' = <<2>>
Next == x = <<>> /\ (Queens \/ Fives \/ Pairs)
====
\* cfg: INIT Init NEXT Next CHECK_DEADLOCK FALSE
\* out: 1,129 distinct states
