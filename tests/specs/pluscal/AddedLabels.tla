---- MODULE AddedLabels ----
(* PlusCal options (label, labelRoot Step)
--algorithm added
variables x = 0;
procedure reset() begin x := 0; return; end procedure;
process p = 1 begin
  x := 1;
  with i \in {2}, j = i do x := j; end with;
  while (TRUE) do
    if x = 2 then Inner: call reset(); end if;
    Outer: skip;
  end while;
end process;
end algorithm *)
====
\* shell: tlastep-cli translate AddedLabels.tla --stdout | grep -o '^[A-Za-z][^ ]* ==' | cut -d' ' -f1 | xargs
\* => vars ProcSet Init Step4(self) reset(self) Step1 Step2 Step3 Outer Inner p Terminating Next Spec Termination
