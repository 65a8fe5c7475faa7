---- MODULE Tickets ----
EXTENDS Integers, Sequences, TLC
(* --algorithm tickets {
variables next = 0, served = <<>>;
define { Distinct == \A i, j \in DOMAIN served : i # j => served[i] # served[j] }
macro bump(v, by) { v := v + by }
procedure draw(step) variable mine; {
  Take: mine := next; bump(next, step);
  Show:+ served := Append(served, mine);
         return
}
fair process (client \in 1..2) variable round = 0; {
  Loop: while (round < 2) {
    with (d \in 1..2) { either { bump(round, d) } or { await /\ d = 1
                                                             /\ round = 0; round := 2 } };
    call draw(1)
  }
}
fair+ process (auditor = 3) { Loop: await Len(served) > 0; assert served[1] >= 0 }
} *)
====
\* cfg: SPECIFICATION Spec CONSTANT defaultInitValue = none INVARIANT Distinct PROPERTY Termination
\* run: translate --check
\* out: There is no translation.
\* exit: 3
\* run: translate --stdout
\* out: } *)
\* out: \* BEGIN TRANSLATION
\* out: \* The label Loop of client is Loop_ here.
\* out: CONSTANT defaultInitValue
\* out: VARIABLES pc, next, served, stack
\* out: Distinct ==
\* out: VARIABLES step, mine, round
\* out: "Failure of assertion at line 19, column 60."
\* out: /\ \A self \in 1..2 : /\ WF_vars(client(self))
\* out: /\ WF_vars(draw(self))
\* out: /\ SF_vars(Show(self))
\* out: /\ SF_vars(auditor)
\* out: \* END TRANSLATION
\* shell: tlastep-cli translate Tickets.tla && tlastep-cli translate Tickets.tla --check && tlastep-cli check Tickets.tla
\* out: The translation is current.
\* out: 1,355 distinct states
\* not: warning
