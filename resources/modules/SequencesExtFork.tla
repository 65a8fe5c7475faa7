---- MODULE SequencesExtFork ----
\* The part of SequencesExt that the proof system once had under this name.
LOCAL Whole == INSTANCE SequencesExt

ToSet(s) == Whole!ToSet(s)
SetToSeq(S) == Whole!SetToSeq(S)
TupleOf(S, length) == Whole!TupleOf(S, length)
SeqOf(S, longest) == Whole!SeqOf(S, longest)
BoundedSeq(S, longest) == Whole!BoundedSeq(S, longest)
Contains(s, e) == Whole!Contains(s, e)
Remove(s, e) == Whole!Remove(s, e)
ReplaceAll(s, old, new) == Whole!ReplaceAll(s, old, new)
ReplaceAt(s, position, e) == Whole!ReplaceAt(s, position, e)
SeqMod(position, length) == Whole!SeqMod(position, length)
Cons(e, s) == Whole!Cons(e, s)
InsertAt(s, position, e) == Whole!InsertAt(s, position, e)
RemoveAt(s, position) == Whole!RemoveAt(s, position)
Front(s) == Whole!Front(s)
Last(s) == Whole!Last(s)
Reverse(s) == Whole!Reverse(s)
IsPrefix(part, s) == Whole!IsPrefix(part, s)
IsStrictPrefix(part, s) == Whole!IsStrictPrefix(part, s)
IsSuffix(part, s) == Whole!IsSuffix(part, s)
IsStrictSuffix(part, s) == Whole!IsStrictSuffix(part, s)
====
