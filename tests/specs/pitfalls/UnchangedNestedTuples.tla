---- MODULE UnchangedNestedTuples ----
\* UNCHANGED looks through nested tuples, definitions and parameters, and tests what is already assigned.
EXTENDS Naturals
VARIABLES a, b, c, d
inner == <<b, c>>
other == d
rest == <<inner, <<other, <<>>>>>>
Keep(v) == UNCHANGED v
Init == a = 0 /\ b = 0 /\ c = 0 /\ d = 0
Next == \/ a < 2 /\ a' = a + 1 /\ UNCHANGED rest
        \/ b < 2 /\ b' = b + 1 /\ Keep(<<a, <<c, d>>>>)
        \/ c' = 1 /\ LET fixed == <<a, b, d, a>> IN UNCHANGED fixed
        \/ d' \in {d, 7} /\ UNCHANGED <<a, rest>>
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":18,
