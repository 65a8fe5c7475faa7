\* exit: 152
RECURSIVE Deeper(_)
Deeper(n) == 1 + Deeper(n + 1)                  \* error: recursion goes deeper than the limit of 50000 calls
Deeper(0)
SUBSET (1..60)                                  \* error: more than the limit of 20000000 elements
[i \in 1..100000000 |-> i]                      \* error: more than the limit of 20000000 elements
Cardinality({s \in SUBSET (1..60) : 1 \in s})   \* error: more than the limit of 1000000000 elements
{s \cup {0} : s \in SUBSET (1..60)}            \* error: more than the limit of 1000000000 elements
Permutations(1..20)                             \* error: more than the limit of 20000000 elements
Len([i \in 1..200000 |-> i])                    \* => 200000
