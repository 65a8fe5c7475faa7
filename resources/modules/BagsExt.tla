---- MODULE BagsExt ----
LOCAL INSTANCE FiniteSetsExt
LOCAL INSTANCE TLC

BagAdd(B, e) == IF e \in DOMAIN B THEN [B EXCEPT ![e] = @ + 1] ELSE B @@ e :> 1
BagRemoveAll(B, e) == Restrict(B, DOMAIN B \ {e})
BagRemove(B, e) == IF e \in DOMAIN B /\ B[e] # 1 THEN [B EXCEPT ![e] = @ - 1] ELSE BagRemoveAll(B, e)

LOCAL Repeat(Op(_, _), base, e, times) == FoldSet(LAMBDA turn, result : Op(result, e), base, 1..times)

\* Op(result, element), once for each copy.
FoldBag(Op(_, _), base, B) == NATIVE
\* The copies of each element are folded on their own, from `base`. As in the original module, Pick has no effect.
MapThenFoldBag(Op(_, _), base, Map(_), Pick(_), B) ==
    MapThenFoldSet(Op, base, LAMBDA e : Repeat(Op, base, Map(e), B[e]), LAMBDA rest : CHOOSE e \in rest : TRUE, DOMAIN B)
SumBag(B) == MapThenSumSet(LAMBDA e : e * B[e], DOMAIN B)
ProductBag(B) == FoldBag(LAMBDA product, e : product * e, 1, B)
====
