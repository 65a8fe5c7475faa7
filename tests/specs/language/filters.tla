\* A filter over an infinite set may be infinite, finite or empty. What its form does not settle is refused.
\* run: repl --extends FiniteSetsExt
Few == {n \in Nat : n \in 1..2}
None == {n \in Nat : n < 0}
2 \in Few                                   \* => TRUE
<<1, 2>> \in Seq(Few)                       \* => TRUE
IsFiniteSet(Nat \ {1})                      \* => FALSE
IsFiniteSet(Few)                            \* error: cannot decide
IsFiniteSet(Nat \ Nat)                      \* error: cannot decide
IsFiniteSet(Seq(None))                      \* error: cannot decide
Cardinality(Few)                            \* error: infinite set
None = {}                                   \* error: infinite set
<<0, 0>> \in [Few -> Nat]                   \* error: infinite set
Cardinality({Few, {1, 2}})                  \* error: infinite set
{1, 2, 3} \in kSubset(3, 1..200)            \* => TRUE
{1, 2} \in kSubset(3, 1..200)               \* => FALSE
Cardinality(kSubset(5, 1..200))             \* => 2535650040
CHOOSE s \in kSubset(20, 1..200) : TRUE     \* => {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20}
