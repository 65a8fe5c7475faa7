---- MODULE Factorial ----
EXTENDS Integers, Sequences, TLC
(* With no labels and no processes, the labels are added.
--fair algorithm factorial
variables product = 1, log = [calls |-> 0, last |-> 0];
procedure multiply(n = 0) begin
  log.calls := log.calls + 1 || log.last := n;
  if n = 0 then return;
  elsif n = 1 then call multiply(0); return;
  else call multiply(n - 1); product := product * n; return;
  end if;
end procedure;
begin
  call multiply(4);
  print <<product, log.calls, log.last>>;
end algorithm *)
====
\* cfg: SPECIFICATION Spec PROPERTY Termination
\* shell: tlastep-cli translate Factorial.tla && tlastep-cli check Factorial.tla
\* out: <<24, 5, 0>>
\* out: 11 distinct states
