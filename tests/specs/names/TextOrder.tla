---- MODULE TextOrder ----
\* As TLC has it: the config, then every name from the root down, then the strings from the modules used up to the root.
\* cfg: CONSTANT Given = "given"
\* out: <<"given", "field", "later", "below", "under", "first", "second">>
EXTENDS TLC, SequencesExt, TextBelow
CONSTANT Given
Texts == {"first", "second", "later", "field", "under", "below", "given"}
Record == [field |-> 1]
later == 2
ASSUME PrintT(SetToSeq(Texts))
====
