EXTENDS SequencesExt, BagsExt, IOUtils, Statistics
Max({})                                             \* error: the empty set has no Max
SelectInSubSeq(<<1>>, 1, 2, LAMBDA e : FALSE)       \* error: the positions 1..2 are not all in
ReplaceAllSubSeqs(<<1>>, "a", "abc")                \* error: expected a string
FoldBag(+, 0, <<0>>)                                \* error: a bag, whose counts are positive
atoi("1x")                                          \* error: the digits of an integer
ChiSquare(<<1, 1>>, <<1, 1>>, "often")              \* error: a significance level
SetToSeqs(1..30)                                    \* error: limit
kSubset(30, 1..60)                                  \* error: limit
