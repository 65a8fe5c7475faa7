\* Membership never lists a set, and a quantifier streams it.
{1, 99} \in SUBSET (1..100)                               \* => TRUE
[i \in 1..50 |-> i] \in {f \in [1..50 -> Nat] : f[2] = 2} \* => TRUE
<<-1, "a">> \in (Int \ Nat) \X STRING                     \* => TRUE
<<3, 4>> \in UNION {[1..n -> Nat] : n \in 0..3}           \* => TRUE
CHOOSE s \in SUBSET (1..100) : Cardinality(s) = 2         \* => {1, 2}
\E f \in [1..40 -> 0..1000000000] : f[40] = 2             \* => TRUE
Cardinality([1..10 -> 1..10])                             \* => 10000000000
{n \in Nat : n % 2 = 0} \cap (3..8)                       \* => {4, 6, 8}
Nat \ {0}                                                 \* => Nat \ {0}
\A n \in Nat \ {0} : n > 0                                \* error: which is infinite
Nat \ {0} = Nat                                           \* error: cannot decide
