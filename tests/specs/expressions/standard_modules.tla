\* FiniteSets, Bags and TLC, with TLC's answers.
\* run: repl --strict
Cardinality(SUBSET (1..10))                                       \* => 1024
Cardinality([1..3 -> 1..4])                                       \* => 64
Cardinality([a : 1..2, b : 1..3] \X BOOLEAN)                      \* => 12
Cardinality({<<1>>, [n \in {1} |-> 1], 1 :> 1})                   \* => 1
<<IsFiniteSet({}), IsFiniteSet(1..9), IsFiniteSet(SUBSET {1})>>   \* => <<TRUE, TRUE, TRUE>>
IsFiniteSet(Seq({1}))                                             \* => FALSE
EmptyBag = <<>>                                                   \* => TRUE
<<SetToBag({}), SetToBag({1, 2}), SetToBag({"a"})>>               \* => <<<<>>, <<1, 1>>, [a |-> 1]>>
<<BagToSet(EmptyBag), BagToSet(5 :> 2 @@ 7 :> 1)>>                \* => <<{}, {5, 7}>>
<<IsABag(EmptyBag), IsABag(<<2, 1>>), IsABag(5 :> 0), IsABag([a |-> -1])>>  \* => <<TRUE, TRUE, FALSE, FALSE>>
<<CopiesIn(5, 5 :> 2), CopiesIn(6, 5 :> 2), CopiesIn("a", [a |-> 3])>>  \* => <<2, 0, 3>>
(5 :> 2 @@ 6 :> 1) (+) (6 :> 3 @@ 7 :> 1)                         \* => (5 :> 2 @@ 6 :> 4 @@ 7 :> 1)
EmptyBag \oplus SetToBag({4}) \oplus SetToBag({4})                \* => (4 :> 2)
(5 :> 3 @@ 6 :> 1) (-) (5 :> 1 @@ 6 :> 1)                         \* => (5 :> 2)
(5 :> 1) \ominus (5 :> 4 @@ 6 :> 1)                               \* => <<>>
BagUnion({5 :> 1, 5 :> 2, 6 :> 1})                                \* => (5 :> 3 @@ 6 :> 1)
BagUnion({SetToBag({5}), 5 :> 1})                                 \* => (5 :> 1)
<<EmptyBag \sqsubseteq EmptyBag, (5 :> 1) \sqsubseteq (5 :> 2), (5 :> 2) \sqsubseteq (5 :> 1), (6 :> 1) \sqsubseteq (5 :> 1)>>  \* => <<TRUE, TRUE, FALSE, FALSE>>
SubBag(EmptyBag)                                                  \* => {<<>>}
SubBag(5 :> 2 @@ 6 :> 1)                                          \* => {<<>>, (5 :> 1), (5 :> 2), (6 :> 1), (5 :> 1 @@ 6 :> 1), (5 :> 2 @@ 6 :> 1)}
<<BagCardinality(EmptyBag), BagCardinality(5 :> 2 @@ 6 :> 3)>>    \* => <<0, 5>>
<<(1 :> "x") = <<"x">>, ("a" :> 1) = [a |-> 1]>>                  \* => <<TRUE, TRUE>>
1 :> 10 @@ 1 :> 20 @@ 2 :> 30                                     \* => <<10, 30>>
<<7, 8>> @@ <<1, 2, 3>>                                           \* => <<7, 8, 3>>
([a |-> 1] @@ [a |-> 2, b |-> 3]) @@ <<>>                         \* => [a |-> 1, b |-> 3]
<<Permutations({}), Permutations({4})>>                           \* => <<{<<>>}, {(4 :> 4)}>>
Permutations(1..3)                                                \* => {<<1, 2, 3>>, <<1, 3, 2>>, <<2, 1, 3>>, <<2, 3, 1>>, <<3, 1, 2>>, <<3, 2, 1>>}
Permutations({3, 5})                                              \* => {(3 :> 3 @@ 5 :> 5), (3 :> 5 @@ 5 :> 3)}
SortSeq(<<3, 1, 2, 1>>, <)                                        \* => <<1, 1, 2, 3>>
SortSeq(<<1, 3, 2>>, LAMBDA m, n : m > n)                         \* => <<3, 2, 1>>
<<ToString(-12), ToString(TRUE), ToString("q")>>                  \* => <<"-12", "TRUE", "\"q\"">>
ToString(<<1, <<>>, {2}>>)                                        \* => "<<1, <<>>, {2}>>"
TLCEval({n * 2 : n \in 1..3})                                     \* => {2, 4, 6}
Assert(1 < 2, "not shown")                                        \* => TRUE
