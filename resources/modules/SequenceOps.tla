---- MODULE SequenceOps ----
\* The part of SequencesExt that the proof system once had under this name.
EXTENDS Sequences, Integers, Functions
LOCAL Whole == INSTANCE SequencesExt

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
