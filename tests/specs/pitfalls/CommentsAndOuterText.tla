Text before the module is not TLA+: Init == " ? $ *)

---- MODULE CommentsAndOuterText ----
\* Block comments nest, comment marks in strings are text, and text outside the module is ignored.
EXTENDS Naturals
VARIABLE x
Marks == {"(*", "*)", "\\*", "===="}
Init == x = 0
Next == \/ x = 0 /\ x' = 1
        (* outer (* inner *) \/ x' = 50 (* inner (* innermost *) *) *)
        \/ x = 1 /\ x' = 2 (**) + (***) 1 \* \/ x' = 60
        \* a closing *) in a line comment means nothing
        \/ x = 3 /\ \E m \in Marks : x' = IF m = "\\*" THEN 4 ELSE 5
-----------------------------------------------------------------------------
(* a rule of ==== inside a comment does not end the module *)
Inv == x \in {0, 1, 3, 4, 5}
====
Text after the module is not TLA+: Next == x' = 99 " ? (*
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":5,
