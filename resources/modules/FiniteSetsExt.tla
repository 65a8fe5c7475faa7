---- MODULE FiniteSetsExt ----
EXTENDS Integers, FiniteSets, Folds, Functions

\* From the first element to the last, each meets the result so far as Op(element, result).
FoldSet(Op(_, _), base, S) == NATIVE
ReduceSet(Op(_, _), S, base) == FoldSet(Op, base, S)
SumSet(S) == FoldSet(LAMBDA e, sum : e + sum, 0, S)
ProductSet(S) == FoldSet(LAMBDA e, product : e * product, 1, S)
MapThenSumSet(Map(_), S) == FoldSet(LAMBDA e, sum : Map(e) + sum, 0, S)
Quantify(S, Counts(_)) == Cardinality({e \in S : Counts(e)})

Max(S) == NATIVE
Min(S) == NATIVE
ChooseUnique(S, Fits(_)) == LET fitting == {e \in S : Fits(e)} IN CHOOSE e \in fitting : fitting = {e}

FlattenSet(sets) == UNION sets
SymDiff(S, T) == (S \cup T) \ (S \cap T)
kSubset(size, S) == NATIVE
\* Every set that can be made by taking one element from each of `sets`.
Choices(sets) == FoldSet(LAMBDA S, taken : {some \cup {e} : some \in taken, e \in S}, {{}}, sets)
====
