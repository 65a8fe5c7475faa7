---- MODULE HigherOrderOperators ----
\* Operator arguments may be names, symbols or LAMBDAs, and keep the scope in which they were written.
EXTENDS Naturals, Sequences
VARIABLE x
Twice(F(_), n) == F(F(n))
Combine(Op(_, _), a, b) == Op(a, b)
Shifted(F(_), n) == LET k == 100 IN Twice(LAMBDA m : F(m) + k, n)
Double(n) == 2 * n
Init == x = 1
Next == /\ x = 1
        /\ \/ x' = Twice(Double, x)
           \/ x' = Combine(+, x, 4)
           \/ x' = Combine(LAMBDA b, a : b - a, 9, x)
           \/ \E k \in 1..3 : x' = Shifted(LAMBDA n : n + k, x)
           \/ \E n \in 2..3 : x' = 10 * Len(SelectSeq(<<1, 2, 3, 4>>, LAMBDA m : m > n))
Inv == x \in {1, 4, 5, 8, 203, 205, 207, 10, 20}
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":9,
