---- MODULE OnlyWaits ----
EXTENDS Integers
(* --algorithm OnlyWaits {
  variables x = 0, turn = 0;
  process (A = 1) { Raise: x := x + 1; await x > 5 }
  process (B = 2) { Pick: either await turn = 1 or { await turn = 2; await x = 0 } }
  process (C = 3) { Test: if (x = 0) await turn = 3 }
} *)
====
\* A statement whose branches only wait is one guard, and still speaks in the algorithm's words.
\* out: Deadlock
\* err: B waits at Pick for turn = 1 \/ (turn = 2 /\ x = 0). C waits at Test for IF x = 0 THEN turn = 3 ELSE TRUE.
\* exit: 11
\* shell: sed -i '5s/x :=/trun :=/' OnlyWaits.tla && tlastep-cli check OnlyWaits.tla
\* err: Did you mean `turn`?
\* exit: 150
