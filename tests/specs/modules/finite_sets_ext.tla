\* The expected values are TLC's.
EXTENDS FiniteSetsExt
FoldSet(LAMBDA e, n : n * 10 + e, 0, {3, 1, 2})  \* => 123
ReduceSet(LAMBDA e, n : n * 10 + e, 1..3, 9)  \* => 9123
FoldSet(LAMBDA e, all : all \cup {{e}}, {}, SUBSET {1, 2})  \* => {{{}}, {{1}}, {{2}}, {{1, 2}}}
<<SumSet(1..100), ProductSet(1..5), SumSet({}), MapThenSumSet(LAMBDA e : e * e, -2..2)>>  \* => <<5050, 120, 0, 10>>
Quantify(1..10, LAMBDA e : e % 3 = 0)  \* => 3
<<Max({-3, 8, 2}), Min({-3, 8, 2}), Max(1..5), Min(1..5)>>  \* => <<8, -3, 5, 1>>
ChooseUnique(1..5, LAMBDA e : e * e = 9)  \* => 3
FlattenSet({{1}, {2, 3}})  \* => {1, 2, 3}
SymDiff(1..3, 2..5)  \* => {1, 4, 5}
kSubset(2, 1..4)  \* => {{1, 2}, {1, 3}, {1, 4}, {2, 3}, {2, 4}, {3, 4}}
<<kSubset(0, 1..2), kSubset(3, 1..2), kSubset(-1, 1..2)>>  \* => <<{{}}, {}, {}>>
Cardinality(kSubset(2, 1..60))  \* => 1770
Choices({{1, 2}, {2, 3}})  \* => {{2}, {1, 2}, {1, 3}, {2, 3}}
<<Choices({}), Choices({{}, {1}})>>  \* => <<{{}}, {}>>
