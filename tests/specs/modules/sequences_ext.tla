\* The expected values are TLC's.
EXTENDS SequencesExt
ToSet(<<2, 1, 2>>)  \* => {1, 2}
ToBag(<<7, 9, 7>>)  \* => (7 :> 2 @@ 9 :> 1)
SetToSeq({3, 1, 2})  \* => <<1, 2, 3>>
SetToSeq(SUBSET {1, 2})  \* => <<{}, {1}, {2}, {1, 2}>>
SetToSortSeq(1..4, >)  \* => <<4, 3, 2, 1>>
<<SetToSeqs(1..3), SetToSeqs({})>>
    \* => <<{<<1, 2, 3>>, <<1, 3, 2>>, <<2, 1, 3>>, <<2, 3, 1>>, <<3, 1, 2>>, <<3, 2, 1>>}, {<<>>}>>
SetToAllKPermutations({1, 2})  \* => {<<>>, <<1>>, <<2>>, <<1, 2>>, <<2, 1>>}
<<TupleOf({0, 1}, 2) = {0, 1} \X {0, 1}, SeqOf({0}, 2), Cardinality(BoundedSeq(1..2, 3))>>
    \* => <<TRUE, {<<>>, <<0>>, <<0, 0>>}, 15>>
FoldLeft(LAMBDA n, e : n * 10 + e, 9, <<1, 2, 3>>)  \* => 9123
FoldRight(LAMBDA e, n : n * 10 + e, <<1, 2, 3>>, 9)  \* => 9321
FoldSeq(LAMBDA e, n : n * 10 + e, 9, <<1, 2, 3>>)  \* => 9123
FoldLeftDomain(LAMBDA n, i : n * 10 + i, 9, <<7, 7>>)  \* => 912
FoldRightDomain(LAMBDA i, n : n * 10 + i, <<7, 7>>, 9)  \* => 921
<<Contains(<<1, 2>>, 2), Contains(<<>>, 2), IsSorted(<<1, 1, 2>>, <), IsSorted(<<1, 1, 2>>, <=)>>
    \* => <<TRUE, FALSE, FALSE, TRUE>>
<<SelectInSeq(<<1, 4, 6>>, LAMBDA e : e > 2), SelectLastInSeq(<<1, 4, 6>>, LAMBDA e : e > 2), SelectInSeq(<<>>, LAMBDA e : TRUE)>>
    \* => <<2, 3, 0>>
<<SelectInSubSeq(<<5, 1, 5, 5>>, 2, 4, LAMBDA e : e = 5), SelectLastInSubSeq(<<5, 1, 5, 5>>, 2, 3, LAMBDA e : e = 5)>>
    \* => <<3, 3>>
<<SelectInSubSeq(<<5, 1>>, 2, 2, LAMBDA e : e = 5), SelectLastInSubSeq(<<5, 1>>, 2, 1, LAMBDA e : TRUE)>>
    \* => <<0, 0>>
SelectInSeq(<<1, 0>>, LAMBDA e : 1 \div e = 1)  \* => 1
<<Cons(0, <<1>>), Snoc(0, <<1>>), Front(<<1, 2>>), Front(<<>>), Last(<<1, 2>>)>>
    \* => <<<<0, 1>>, <<1, 0>>, <<1>>, <<>>, 2>>
<<InsertAt(<<1, 2>>, 1, 9), InsertAt(<<1, 2>>, 3, 9), RemoveAt(<<1, 2, 3>>, 2), ReplaceAt(<<1, 2>>, 2, 9)>>
    \* => <<<<9, 1, 2>>, <<1, 2, 9>>, <<1, 3>>, <<1, 9>>>>
<<Remove(<<1, 2, 1>>, 1), RemoveFirst(<<1, 2, 1>>, 1), RemoveFirst(<<2>>, 1), RemoveFirstMatch(<<1, 2, 3>>, LAMBDA e : e > 1)>>
    \* => <<<<2>>, <<2, 1>>, <<2>>, <<1, 3>>>>
ReplaceAll(<<1, 2, 1>>, 1, 9)  \* => <<9, 2, 9>>
[i \in 1..6 |-> SeqMod(i - 2, 3)]  \* => <<2, 3, 1, 2, 3, 1>>
Reverse(<<1, 2, 3>>)  \* => <<3, 2, 1>>
<<FlattenSeq(<< <<1>>, <<>>, <<2, 3>> >>), FlattenSeq(<<>>), FlattenSeq(<<"ab", "c">>)>>
    \* => <<<<1, 2, 3>>, <<>>, "abc">>
Zip(<<1, 2, 3>>, <<4, 5>>)  \* => <<<<1, 4>>, <<2, 5>>>>
<<Interleave(<<1, 2>>, <<3, 4>>), Interleave(<<>>, <<>>)>>  \* => <<<<<<1>>, <<3>>, <<2>>, <<4>>>>, <<<<>>, <<>>>>>>
<<IsPrefix(<<1>>, <<1, 2>>), IsPrefix(<<1, 2>>, <<1>>), IsPrefix(<<>>, <<>>), IsStrictPrefix(<<1>>, <<1>>)>>
    \* => <<TRUE, FALSE, TRUE, FALSE>>
<<IsPrefix("ab", "abc"), IsPrefix("", "abc"), IsPrefix("b", "abc")>>  \* => <<TRUE, TRUE, FALSE>>
<<IsSuffix(<<2>>, <<1, 2>>), IsSuffix(<<1>>, <<1, 2>>), IsStrictSuffix(<<2>>, <<2>>), IsStrictSuffix(<<>>, <<2>>)>>
    \* => <<TRUE, FALSE, FALSE, TRUE>>
<<Prefixes(<<1, 2>>), Suffixes(<<1, 2>>)>>  \* => <<{<<>>, <<1>>, <<1, 2>>}, {<<>>, <<2>>, <<1, 2>>}>>
SubSeqs(<<1, 2, 3>>)  \* => {<<>>, <<1>>, <<2>>, <<3>>, <<1, 2>>, <<2, 3>>, <<1, 2, 3>>}
AllSubSeqs(<<1, 2, 1>>)  \* => {<<>>, <<1>>, <<2>>, <<1, 1>>, <<1, 2>>, <<2, 1>>, <<1, 2, 1>>}
CommonPrefixes({<<1, 2, 3>>, <<1, 2>>, <<1, 2, 4>>})  \* => {<<>>, <<1>>, <<1, 2>>}
<<LongestCommonPrefix({<<1, 2>>, <<1, 3>>}), LongestCommonPrefix({<<>>, <<1>>}), LongestCommonPrefix({"abc", "abd"})>>
    \* => <<<<1>>, <<>>, "ab">>
IndexFirstSubSeq(<<2, 3>>, <<2, 2, 3, 2, 3>>)  \* => 2
ReplaceSubSeqAt(2, <<9>>, <<2, 3>>, <<1, 2, 3, 4>>)  \* => <<1, 9, 4>>
<<ReplaceFirstSubSeq(<<9>>, <<2>>, <<1, 2, 2>>), ReplaceFirstSubSeq(<<9>>, <<>>, <<1>>), ReplaceFirstSubSeq("X", "b", "abb")>>
    \* => <<<<1, 9, 2>>, <<9, 1>>, "aXb">>
<<ReplaceAllSubSeqs(<<9>>, <<1, 1>>, <<1, 1, 1>>), ReplaceAllSubSeqs(<<9>>, <<>>, <<1, 2>>)>>
    \* => <<<<9, 1>>, <<9, 1, 9, 2>>>>
<<ReplaceAllSubSeqs("X", "aa", "aaabaa"), ReplaceAllSubSeqs("-", "", "ab"), ReplaceAllSubSeqs("", "b", "abb")>>
    \* => <<"XabX", "-a-b", "a">>
