---- MODULE CfgLiteralsAndComments ----
\* A cfg holds strings, Booleans, nested sets, comments and repeated sections; negative numbers come by <-.
EXTENDS Integers, FiniteSets
CONSTANTS Low, Steps, Groups, Word, Flag, Nothing
VARIABLES x, g
MinusThree == -3
Init == x \in Low..0 /\ g = Nothing
Next == Flag /\ (-x) \in Steps /\ g' \in Groups /\ x' = x
InvWord == x = 0 => Word = "a (* INIT b"
InvGroups == Cardinality(Groups \cup {g}) = 3
InvRange == x >= -3
Never == x > 0
====
\* cfg: \* Sections may repeat and come in any order.
\* cfg: NEXT Next
\* cfg: CONSTANT Low <- MinusThree (* a block (* nested *) comment *)
\* cfg: INVARIANTS InvWord
\* cfg:            InvGroups \* Never
\* cfg: CONSTANTS Steps = {1, 2, 5} Flag = TRUE
\* cfg:   Groups = {{}, {1, 2}, {2, 1},
\* cfg:             {10}}
\* cfg:   Word = "a (* INIT b"
\* cfg:   Nothing = {}
\* cfg: (* INVARIANT Never *)
\* cfg: INVARIANT InvRange
\* cfg: INIT
\* cfg:   Init
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":8,
