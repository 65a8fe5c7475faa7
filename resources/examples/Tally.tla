---- MODULE Tally ----
\* What a counter should do: go up by one, and from 8 back to 0.
EXTENDS Naturals

VARIABLE count

Init == count = 0

Next == count' = (count + 1) % 9

Spec == Init /\ [][Next]_count
====
