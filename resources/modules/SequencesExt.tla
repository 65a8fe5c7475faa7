---- MODULE SequencesExt ----
EXTENDS Sequences, Naturals, FiniteSets, FiniteSetsExt, Folds, Functions, Bags, TLC

---- \* Sets and sequences

ToSet(s) == Range(s)
ToBag(s) == [e \in Range(s) |-> Quantify(DOMAIN s, LAMBDA i : s[i] = e)]
\* In the order of values.
SetToSeq(S) == NATIVE
SetToSortSeq(S, Less(_, _)) == SortSeq(SetToSeq(S), Less)
SetToSeqs(S) == LET listed == SetToSeq(S) IN {[i \in DOMAIN listed |-> p[listed[i]]] : p \in Permutations(S)}
SetToAllKPermutations(S) == UNION {SetToSeqs(some) : some \in SUBSET S}
TupleOf(S, length) == [1..length -> S]
SeqOf(S, longest) == UNION {TupleOf(S, length) : length \in 0..longest}
BoundedSeq(S, longest) == SeqOf(S, longest)

---- \* Folds

\* Op(result, element) from the front, and Op(element, result) from the back.
FoldLeft(Op(_, _), base, s) == NATIVE
FoldRight(Op(_, _), s, base) == NATIVE
FoldSeq(Op(_, _), base, s) == FoldFunctionOnSet(Op, base, s, DOMAIN s)
FoldLeftDomain(Op(_, _), base, s) == FoldLeft(Op, base, SetToSeq(1..Len(s)))
FoldRightDomain(Op(_, _), s, base) == FoldRight(Op, SetToSeq(1..Len(s)), base)

---- \* Searching

Contains(s, e) == \E i \in 1..Len(s) : s[i] = e
IsSorted(s, Before(_, _)) == \A i \in 1..Len(s) : \A j \in (i + 1)..Len(s) : Before(s[i], s[j])

\* A position in the whole of s, or 0. CHOOSE takes the least number that fits, and tries no more.
SelectInSubSeq(s, from, to, Fits(_)) ==
    LET passed == CHOOSE n \in 0..Len(s) : from + n > to \/ Fits(s[from + n])
    IN  IF from + passed > to THEN 0 ELSE from + passed
SelectLastInSubSeq(s, from, to, Fits(_)) ==
    LET passed == CHOOSE n \in 0..Len(s) : to - n < from \/ Fits(s[to - n])
    IN  IF to - passed < from THEN 0 ELSE to - passed
SelectInSeq(s, Fits(_)) == SelectInSubSeq(s, 1, Len(s), Fits)
SelectLastInSeq(s, Fits(_)) == SelectLastInSubSeq(s, 1, Len(s), Fits)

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

---- \* Parts. These use only Len, SubSeq and \o, so they work on strings too.

LOCAL OccursAt(part, s, position) == SubSeq(s, position, position + Len(part) - 1) = part
LOCAL Starts(part, s) == 1..(Len(s) - Len(part) + 1)
LOCAL Occurs(part, s) == \E position \in Starts(part, s) : OccursAt(part, s, position)

IsPrefix(part, s) == Len(part) <= Len(s) /\ OccursAt(part, s, 1)
IsSuffix(part, s) == Len(part) <= Len(s) /\ Drop(s, Len(s) - Len(part)) = part
IsStrictPrefix(part, s) == Len(part) < Len(s) /\ IsPrefix(part, s)
IsStrictSuffix(part, s) == Len(part) < Len(s) /\ IsSuffix(part, s)

Prefixes(s) == {Take(s, count) : count \in 0..Len(s)}
Suffixes(s) == {Drop(s, count) : count \in 0..Len(s)}
SubSeqs(s) == UNION {Prefixes(suffix) : suffix \in Suffixes(s)}
AllSubSeqs(s) == {[i \in DOMAIN kept |-> s[kept[i]]] : kept \in {SetToSeq(some) : some \in SUBSET (1..Len(s))}}

LongestCommonPrefix(S) ==
    LET one == CHOOSE s \in S : TRUE
    IN  Take(one, CHOOSE count \in 0..Len(one) : count = Len(one) \/ \E s \in S : ~IsPrefix(Take(one, count + 1), s))
CommonPrefixes(S) == IF S = {} THEN {} ELSE Prefixes(LongestCommonPrefix(S))

IndexFirstSubSeq(part, s) == CHOOSE position \in Starts(part, s) : OccursAt(part, s, position)
ReplaceSubSeqAt(position, new, old, s) == Take(s, position - 1) \o new \o Drop(s, position + Len(old) - 1)
ReplaceFirstSubSeq(new, old, s) == IF Occurs(old, s) THEN ReplaceSubSeqAt(IndexFirstSubSeq(old, s), new, old, s) ELSE s
\* From the left, without overlaps. An empty `old` stands before each element.
ReplaceAllSubSeqs(new, old, s) ==
    LET RECURSIVE Within(_)
        Within(rest) ==
            IF ~Occurs(old, rest) THEN rest
            ELSE LET before == IndexFirstSubSeq(old, rest) - 1
                 IN  Take(rest, before) \o new \o Within(Drop(rest, before + Len(old)))
    IN  CASE Len(old) > 0 -> Within(s)
          [] Len(s) = 0 -> new
          [] OTHER -> FlattenSeq([i \in 1..Len(s) |-> new \o SubSeq(s, i, i)])
====
