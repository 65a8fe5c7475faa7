\* The expected values are TLC's.
EXTENDS Relation
LET R == [a, b \in 1..3 |-> a <= b] IN <<IsReflexive(R, 1..3), IsIrreflexive(R, 1..3), IsSymmetric(R, 1..3), IsAsymmetric(R, 1..3)>>
    \* => <<TRUE, FALSE, FALSE, FALSE>>
LET Count(Has(_, _)) == Cardinality({R \in [(1..3) \X (1..3) -> BOOLEAN] : Has(R, 1..3)}) IN <<Count(IsTransitive), Count(IsAntiSymmetric), Count(IsPartiallyOrdered), Count(IsStrictlyPartiallyOrdered), Count(IsTotallyOrdered), Count(IsStrictlyTotallyOrdered), Count(IsSymmetric), Count(IsAsymmetric)>>
    \* => <<171, 216, 19, 19, 6, 6, 64, 27>>
<<IsTotallyOrderedUnder(<=, 1..3), IsStrictlyTotallyOrderedUnder(<=, 1..3), IsPartiallyOrderedUnder(\subseteq, SUBSET {1, 2})>>
    \* => <<TRUE, FALSE, TRUE>>
LET closure == TransitiveClosure([a, b \in 1..3 |-> a = b + 1], 1..3) IN {pair \in DOMAIN closure : closure[pair]}
    \* => {<<2, 1>>, <<3, 1>>, <<3, 2>>}
ReflexiveTransitiveClosure([a, b \in 1..2 |-> a < b], 1..2)
    \* => (<<1, 1>> :> TRUE @@ <<1, 2>> :> TRUE @@ <<2, 1>> :> FALSE @@ <<2, 2>> :> TRUE)
<<IsConnected([a, b \in 0..2 |-> b = (a + 1) % 3], 0..2), IsConnected([a, b \in 0..2 |-> a < b], 0..2)>>
    \* => <<TRUE, FALSE>>
