---- MODULE AddedLabels ----
(* PlusCal options (label, labelRoot Step)
--algorithm added
variables x = 0;
procedure reset() begin x := 0; return; end procedure;
process p = 1 begin
  with i \in {2}, j = i do x := j; end with;
  x := 1;
  while (TRUE) do
    if x = 2 then Inner: call reset(); end if;
    Outer: skip;
  end while;
end process;
end algorithm *)
====
\* shell: tlastep-cli translate AddedLabels.tla --stdout | grep -o '^[A-Za-z][^ ]* ==' | cut -d' ' -f1 | xargs
\* => vars ProcSet Init Step4(self) reset(self) Step1 Step2 Step3 Outer Inner p Terminating Next Spec Termination
\* The official translator adds no label before a `with`, and refuses.
\* shell: sed -i '7i x := 3;' AddedLabels.tla && tlastep-cli translate AddedLabels.tla
\* err: AddedLabels.tla:8:3: error: this statement needs a label, since the step has already assigned `x`
\* exit: 150
