---- MODULE OlderNames ----
EXTENDS FiniteSetsExt_theorems, FoldTheorems, SequenceExtTheorems, SequenceOpTheorems
Forked == INSTANCE SequencesExtForkTheorems
Mapped == INSTANCE FunctionForkTheorems

\* Today's modules define this name, and the older ones did not.
ToBag == 1
ASSUME Max({1, 2}) = 2 /\ Reverse(Cons(1, <<2>>)) = <<2, 1>> /\ IsStrictSuffix(<<2>>, <<1, 2>>)
ASSUME Forked!SetToSeq({2, 1}) = <<1, 2>> /\ Forked!SeqMod(6, 3) = 3 /\ Mapped!Range(<<7>>) = {7}
====
\* out: No error
