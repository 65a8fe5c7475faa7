---- MODULE Doorway ----
\* Two polite people meet at a door. Each steps up, and steps back
\* if the other has stepped up too.

People == {"ann", "bob"}
Other(p) == IF p = "ann" THEN "bob" ELSE "ann"

(* --algorithm Doorway
variable near = [p \in People |-> FALSE];

fair process person \in People
begin
  StepUp:
    near[self] := TRUE;
  Look:
    if near[Other(self)] then
      StepBack:
        near[self] := FALSE;
        goto StepUp;
    end if;
  Pass:
    near[self] := FALSE;
end process;
end algorithm; *)

OneAtATime == ~(pc["ann"] = "Pass" /\ pc["bob"] = "Pass")

\* <>P: sooner or later, P is true.
BothGetThrough == <>(\A p \in People : pc[p] = "Done")
====
