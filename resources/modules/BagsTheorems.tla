---- MODULE BagsTheorems ----
EXTENDS Bags
LOCAL INSTANCE Naturals
LOCAL Lists == INSTANCE SequencesExt

Scaling(factor, B) == IF factor <= 0 THEN EmptyBag ELSE [e \in DOMAIN B |-> B[e] * factor]
SeqToBag(s) == Lists!ToBag(s)
====
