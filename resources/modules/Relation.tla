---- MODULE Relation ----
\* A relation R on S is a function from S \X S to Booleans. The operators that end in Under take an operator instead.
EXTENDS Naturals, FiniteSets
LOCAL Sets == INSTANCE FiniteSetsExt

IsReflexiveUnder(Rel(_, _), S) == \A a \in S : Rel(a, a)
IsIrreflexiveUnder(Rel(_, _), S) == ~\E a \in S : Rel(a, a)
IsSymmetricUnder(Rel(_, _), S) == \A a, b \in S : Rel(a, b) => Rel(b, a)
IsAsymmetricUnder(Rel(_, _), S) == \A a, b \in S : Rel(a, b) => ~Rel(b, a)
IsAntiSymmetricUnder(Rel(_, _), S) == \A a, b \in S : a # b /\ Rel(a, b) => ~Rel(b, a)
IsTransitiveUnder(Rel(_, _), S) == \A a, b \in S : Rel(a, b) => \A c \in S : Rel(b, c) => Rel(a, c)
LOCAL RelatesAllPairs(Rel(_, _), S) == \A a, b \in S : a = b \/ Rel(a, b) \/ Rel(b, a)
IsPartiallyOrderedUnder(Rel(_, _), S) ==
    IsReflexiveUnder(Rel, S) /\ IsAntiSymmetricUnder(Rel, S) /\ IsTransitiveUnder(Rel, S)
IsStrictlyPartiallyOrderedUnder(Rel(_, _), S) == IsAsymmetricUnder(Rel, S) /\ IsTransitiveUnder(Rel, S)
IsTotallyOrderedUnder(Rel(_, _), S) == IsPartiallyOrderedUnder(Rel, S) /\ RelatesAllPairs(Rel, S)
IsStrictlyTotallyOrderedUnder(Rel(_, _), S) == IsStrictlyPartiallyOrderedUnder(Rel, S) /\ RelatesAllPairs(Rel, S)

IsReflexive(R, S) == IsReflexiveUnder(LAMBDA a, b : R[a, b], S)
IsIrreflexive(R, S) == IsIrreflexiveUnder(LAMBDA a, b : R[a, b], S)
IsSymmetric(R, S) == IsSymmetricUnder(LAMBDA a, b : R[a, b], S)
IsAsymmetric(R, S) == IsAsymmetricUnder(LAMBDA a, b : R[a, b], S)
IsAntiSymmetric(R, S) == IsAntiSymmetricUnder(LAMBDA a, b : R[a, b], S)
IsTransitive(R, S) == IsTransitiveUnder(LAMBDA a, b : R[a, b], S)
IsPartiallyOrdered(R, S) == IsPartiallyOrderedUnder(LAMBDA a, b : R[a, b], S)
IsStrictlyPartiallyOrdered(R, S) == IsStrictlyPartiallyOrderedUnder(LAMBDA a, b : R[a, b], S)
IsTotallyOrdered(R, S) == IsTotallyOrderedUnder(LAMBDA a, b : R[a, b], S)
IsStrictlyTotallyOrdered(R, S) == IsStrictlyTotallyOrderedUnder(LAMBDA a, b : R[a, b], S)

\* Warshall's algorithm, on the set of elements that each one reaches.
TransitiveClosure(R, S) ==
    LET Through(via, reach) == [a \in S |-> IF via \in reach[a] THEN reach[a] \cup reach[via] ELSE reach[a]]
        reached == Sets!FoldSet(Through, [a \in S |-> {b \in S : R[a, b]}], S)
    IN  [a, b \in S |-> b \in reached[a]]
ReflexiveTransitiveClosure(R, S) == TransitiveClosure([a, b \in S |-> a = b \/ R[a, b]], S)
IsConnected(R, S) == FALSE \notin Sets!Range(ReflexiveTransitiveClosure(R, S))
====
