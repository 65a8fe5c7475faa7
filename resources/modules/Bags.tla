---- MODULE Bags ----
\* A bag is a function from its elements to their positive counts.
EXTENDS TLC

EmptyBag == NATIVE
IsABag(B) == NATIVE
SetToBag(S) == NATIVE
BagToSet(B) == NATIVE
BagIn(e, B) == NATIVE
CopiesIn(e, B) == NATIVE
BagCardinality(B) == NATIVE
A (+) B == NATIVE
A (-) B == NATIVE
A \sqsubseteq B == NATIVE
BagUnion(S) == NATIVE
SubBag(B) == NATIVE
BagOfAll(F(_), B) == NATIVE
====
