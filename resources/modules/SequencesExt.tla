---- MODULE SequencesExt ----
EXTENDS Sequences, Naturals, FiniteSets, FiniteSetsExt, Folds, Functions, Bags, TLC

---- \* Sets and sequences

ToSet(s) == Range(s)
ToBag(s) == [e \in Range(s) |-> Quantify(DOMAIN s, LAMBDA i : s[i] = e)]
\* In the order of values.
SetToSeq(S) == NATIVE
SetToSortSeq(S, Less(_, _)) == SortSeq(SetToSeq(S), Less)
SetToSeqs(S) == NATIVE
SetToAllKPermutations(S) == UNION {SetToSeqs(some) : some \in SUBSET S}
TupleOf(S, length) == [1..length -> S]
SeqOf(S, longest) == UNION {TupleOf(S, length) : length \in 0..longest}
BoundedSeq(S, longest) == SeqOf(S, longest)

---- \* Folds

\* Op(result, element) from the front, and Op(element, result) from the back.
FoldLeft(Op(_, _), base, s) == NATIVE
FoldRight(Op(_, _), s, base) == NATIVE
FoldSeq(Op(_, _), base, s) == NATIVE
FoldLeftDomain(Op(_, _), base, s) == NATIVE
FoldRightDomain(Op(_, _), s, base) == NATIVE

---- \* Searching

Contains(s, e) == NATIVE
IsSorted(s, Before(_, _)) == \A i \in 1..Len(s) : \A j \in (i + 1)..Len(s) : Before(s[i], s[j])

\* A position in the whole of s, or 0.
SelectInSubSeq(s, from, to, Fits(_)) == NATIVE
SelectLastInSubSeq(s, from, to, Fits(_)) == NATIVE
SelectInSeq(s, Fits(_)) == NATIVE
SelectLastInSeq(s, Fits(_)) == NATIVE

---- \* Single elements

LOCAL Take(s, count) == SubSeq(s, 1, count)
LOCAL Drop(s, count) == SubSeq(s, count + 1, Len(s))

Cons(e, s) == <<e>> \o s
Snoc(e, s) == Append(s, e)
Front(s) == Take(s, Len(s) - 1)
Last(s) == s[Len(s)]
InsertAt(s, position, e) == Append(Take(s, position - 1), e) \o Drop(s, position - 1)
RemoveAt(s, position) == Take(s, position - 1) \o Drop(s, position)
ReplaceAt(s, position, e) == [s EXCEPT ![position] = e]
Remove(s, e) == SelectSeq(s, LAMBDA other : other # e)
RemoveFirstMatch(s, Fits(_)) == LET position == SelectInSeq(s, Fits) IN IF position = 0 THEN s ELSE RemoveAt(s, position)
RemoveFirst(s, e) == RemoveFirstMatch(s, LAMBDA other : other = e)
ReplaceAll(s, old, new) == [i \in 1..Len(s) |-> IF s[i] # old THEN s[i] ELSE new]
\* The position in 1..length that `position` wraps around to.
SeqMod(position, length) == ((position - 1) % length) + 1

---- \* Whole sequences

Reverse(s) == LET past == Len(s) + 1 IN [i \in 1..Len(s) |-> s[past - i]]
FlattenSeq(parts) == IF Len(parts) = 0 THEN parts ELSE FoldLeft(LAMBDA s, t : s \o t, Head(parts), Tail(parts))
Zip(s, t) == [i \in 1..Min({Len(s), Len(t)}) |-> <<s[i], t[i]>>]
\* Each element comes in a sequence of its own.
Interleave(s, t) ==
    CASE Len(s) = Len(t) ->
        IF Len(s) = 0 THEN << <<>>, <<>> >>
        ELSE [i \in 1..2 * Len(s) |-> IF i % 2 = 0 THEN <<t[i \div 2]>> ELSE <<s[(i + 1) \div 2]>>]

---- \* Parts. These work on strings too.

IsPrefix(part, s) == NATIVE
IsSuffix(part, s) == Len(part) <= Len(s) /\ Drop(s, Len(s) - Len(part)) = part
IsStrictPrefix(part, s) == Len(part) < Len(s) /\ IsPrefix(part, s)
IsStrictSuffix(part, s) == Len(part) < Len(s) /\ IsSuffix(part, s)

Prefixes(s) == {Take(s, count) : count \in 0..Len(s)}
Suffixes(s) == {Drop(s, count) : count \in 0..Len(s)}
SubSeqs(s) == UNION {Prefixes(suffix) : suffix \in Suffixes(s)}
AllSubSeqs(s) == {[i \in DOMAIN kept |-> s[kept[i]]] : kept \in {SetToSeq(some) : some \in SUBSET (1..Len(s))}}

LongestCommonPrefix(S) == NATIVE
CommonPrefixes(S) == IF S = {} THEN {} ELSE Prefixes(LongestCommonPrefix(S))

IndexFirstSubSeq(part, s) == CHOOSE position \in 1..(Len(s) + 1) : IsPrefix(part, Drop(s, position - 1))
ReplaceSubSeqAt(position, new, old, s) == Take(s, position - 1) \o new \o Drop(s, position + Len(old) - 1)
ReplaceFirstSubSeq(new, old, s) == NATIVE
\* From the left, without overlaps. An empty `old` stands before each element.
ReplaceAllSubSeqs(new, old, s) == NATIVE
====
