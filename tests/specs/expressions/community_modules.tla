\* The community modules, with TLC's answers.
\* run: repl --strict --extends SequencesExt,FiniteSetsExt,Functions,Folds,BagsExt,Bitwise
ToSet(<<3, 1, 3>>)                                                \* => {1, 3}
ToSet(SetToSeq({4, 5, 6}))                                        \* => {4, 5, 6}
SetToSeqs({1, 2, 3})                                              \* => {<<1, 2, 3>>, <<1, 3, 2>>, <<2, 1, 3>>, <<2, 3, 1>>, <<3, 1, 2>>, <<3, 2, 1>>}
SetToSortSeq({3, 1, 2}, >)                                        \* => <<3, 2, 1>>
TupleOf({0, 1}, 2)                                                \* => {<<0, 0>>, <<0, 1>>, <<1, 0>>, <<1, 1>>}
SeqOf({7}, 2)                                                     \* => {<<>>, <<7>>, <<7, 7>>}
BoundedSeq({1, 2}, 1)                                             \* => {<<>>, <<1>>, <<2>>}
<<Contains(<<1, 2>>, 2), Contains(<<>>, 2)>>                      \* => <<TRUE, FALSE>>
Remove(<<1, 2, 1, 3>>, 1)                                         \* => <<2, 3>>
SelectInSeq(<<1, 4, 6>>, LAMBDA n : n % 2 = 0)                    \* => 2
SelectLastInSeq(<<1, 4, 6, 7>>, LAMBDA n : n % 2 = 0)             \* => 3
InsertAt(<<1, 2>>, 2, 9)                                          \* => <<1, 9, 2>>
ReplaceAt(<<1, 2>>, 2, 9)                                         \* => <<1, 9>>
RemoveAt(<<1, 2, 3>>, 2)                                          \* => <<1, 3>>
RemoveFirst(<<5, 2, 5>>, 5)                                       \* => <<2, 5>>
<<Cons(1, <<2>>), Snoc(1, <<2>>)>>                                \* => <<<<1, 2>>, <<2, 1>>>>
<<Front(<<1, 2, 3>>), Last(<<1, 2, 3>>)>>                         \* => <<<<1, 2>>, 3>>
<<IsPrefix(<<1>>, <<1, 2>>), IsStrictPrefix(<<1>>, <<1>>), IsSuffix(<<2>>, <<1, 2>>), IsStrictSuffix(<<>>, <<1>>)>>  \* => <<TRUE, FALSE, TRUE, TRUE>>
Prefixes(<<1, 2>>)                                                \* => {<<>>, <<1>>, <<1, 2>>}
Suffixes(<<1, 2>>)                                                \* => {<<>>, <<2>>, <<1, 2>>}
CommonPrefixes({<<1, 2>>, <<1, 3>>})                              \* => {<<>>, <<1>>}
LongestCommonPrefix({<<1, 2, 3>>, <<1, 2, 4>>})                   \* => <<1, 2>>
FoldSeq(+, 0, <<1, 2, 3>>)                                        \* => 6
FoldLeft(LAMBDA acc, e : acc * 10 + e, 0, <<1, 2, 3>>)            \* => 123
FoldRight(LAMBDA e, acc : acc * 10 + e, <<1, 2, 3>>, 0)           \* => 321
FlattenSeq(<< <<1>>, <<>>, <<2, 3>> >>)                           \* => <<1, 2, 3>>
Zip(<<1, 2>>, <<"a", "b">>)                                       \* => <<<<1, "a">>, <<2, "b">>>>
SubSeqs(<<1, 2>>)                                                 \* => {<<>>, <<1>>, <<2>>, <<1, 2>>}
AllSubSeqs(<<1, 2, 3>>)                                           \* => {<<>>, <<1>>, <<2>>, <<3>>, <<1, 2>>, <<1, 3>>, <<2, 3>>, <<1, 2, 3>>}
IndexFirstSubSeq(<<2, 3>>, <<1, 2, 3>>)                           \* => 2
FoldSet(+, 0, 1..4)                                               \* => 10
<<SumSet({1, 2, 4}), ProductSet({2, 3})>>                         \* => <<7, 6>>
MapThenSumSet(LAMBDA n : n * n, 1..3)                             \* => 14
SymDiff({1, 2}, {2, 3})                                           \* => {1, 3}
Quantify(1..9, LAMBDA n : n % 3 = 0)                              \* => 3
kSubset(2, 1..3)                                                  \* => {{1, 2}, {1, 3}, {2, 3}}
<<Max({3, 9, 4}), Min({3, 9, 4})>>                                \* => <<9, 3>>
Choices({{1, 2}, {3}})                                            \* => {{1, 3}, {2, 3}}
ChooseUnique(1..5, LAMBDA n : n * n = 9)                          \* => 3
Restrict([n \in 1..3 |-> n * 2], {2, 3})                          \* => (2 :> 4 @@ 3 :> 6)
RestrictDomain([n \in 1..3 |-> n], LAMBDA n : n > 1)              \* => (2 :> 2 @@ 3 :> 3)
RestrictValues([n \in 1..3 |-> n * 2], LAMBDA v : v > 2)          \* => (2 :> 4 @@ 3 :> 6)
Range([n \in 1..4 |-> n \div 2])                                  \* => {0, 1, 2}
Inverse(<<5, 6>>, {1, 2}, {5, 6})                                 \* => (5 :> 1 @@ 6 :> 2)
AntiFunction(<<5, 6>>)                                            \* => (5 :> 1 @@ 6 :> 2)
<<IsInjective(<<1, 2>>), IsInjective(<<1, 1>>)>>                  \* => <<TRUE, FALSE>>
Injection({1}, {5, 6})                                            \* => {<<5>>, <<6>>}
Surjection({1, 2}, {5})                                           \* => {<<5, 5>>}
Bijection({1, 2}, {5, 6})                                         \* => {<<5, 6>>, <<6, 5>>}
FoldFunction(+, 0, [a |-> 1, b |-> 2])                            \* => 3
FoldFunctionOnSet(+, 0, <<1, 2, 4>>, {1, 3})                      \* => 5
SumFunction(<<1, 2, 4>>)                                          \* => 7
MapThenFoldSet(+, 0, LAMBDA n : 2 * n, LAMBDA S : CHOOSE n \in S : TRUE, 1..3)  \* => 12
BagAdd(SetToBag({1}), 1)                                          \* => <<2>>
BagRemove(7 :> 2, 7)                                              \* => (7 :> 1)
BagRemoveAll(7 :> 2 @@ 8 :> 1, 7)                                 \* => (8 :> 1)
SumBag(7 :> 2 @@ 8 :> 1)                                          \* => 22
<<12 & 10, 12 | 10, 12 ^^ 10, shiftR(12, 2)>>                     \* => <<8, 14, 6, 3>>
