---- MODULE Apalache ----
\* What these operators mean to TLC. Apalache itself gives Gen and Guess any value that fits.
LOCAL INSTANCE Sequences
LOCAL INSTANCE Integers

target := value == target = value

\* Hints to Apalache's solver.
Skolem(formula) == formula
Expand(set) == set
ConstCardinality(formula) == formula

Gen(bound) == {}
Guess(set) == CHOOSE element \in set : TRUE

\* Of several pairs with one key, the first in the order of values counts.
SetAsFun(pairs) == [key \in {pair[1] : pair \in pairs} |-> (CHOOSE pair \in pairs : pair[1] = key)[2]]
MkSeq(length, At(_)) == [position \in 1..length |-> At(position)]
FunAsSeq(function, length, capacity) == SubSeq([position \in 1..capacity |-> function[position]], 1, length)

\* From the first element to the last, as Step(result, element).
ApaFoldSeqLeft(Step(_, _), start, sequence) == NATIVE
ApaFoldSet(Step(_, _), start, set) == NATIVE
Repeat(Step(_, _), times, start) == ApaFoldSet(Step, start, 1..times)
====
