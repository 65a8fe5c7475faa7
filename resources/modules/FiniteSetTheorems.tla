---- MODULE FiniteSetTheorems ----
EXTENDS FiniteSets, Integers, Functions, WellFoundedInduction

FiniteSubsetsOf(S) == {some \in SUBSET S : IsFiniteSet(some)}
StrictSubsetOrdering(S) == OpToRel(LAMBDA part, whole : part # whole /\ part \subseteq whole, SUBSET S)
====
