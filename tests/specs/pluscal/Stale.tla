---- MODULE Stale ----
EXTENDS Integers
(* --algorithm count
variables first = 0, second = 0, third = 0;
define Small == first < 2 end define;
begin
  Add: first := first + 1;
end algorithm *)
\* BEGIN TRANSLATION (chksum(pcal) = "0" /\ chksum(tla) = "0")
VARIABLES third, second, first, pc
Small == first < 2
vars == <<third, second, first, pc>>
Init == first = 0 /\ second = 0 /\ third = 0 /\ pc = "Add"
Add == pc = "Add" /\ first' = first + 1 /\ pc' = "Done" /\ UNCHANGED <<third, second>>
Next == Add \/ (pc = "Done" /\ UNCHANGED vars)
Spec == Init /\ [][Next]_vars
\* END TRANSLATION
====
\* cfg: SPECIFICATION Spec INVARIANT Small
\* run: check
\* not: warning
\* run: translate --check --json
\* out: "current"
\* shell: sed -i '7s/+ 1/+ 2/' Stale.tla && tlastep-cli check Stale.tla
\* err: Stale.tla:3:4: warning: the translation in the file is what runs, and its `Add` is not what this algorithm gives
\* shell: sed -i '7s/+ 1/+ 2/' Stale.tla && tlastep-cli translate Stale.tla && sed -n 9p Stale.tla && tlastep-cli check Stale.tla
\* out: BEGIN TRANSLATION (chksum(pcal) \in STRING /\ chksum(tla) = "170658f6")
\* not: warning
\* exit: 12
\* shell: sed -i '7s/+ 1/+ 2/' Stale.tla && tlastep-cli check Stale.tla --translate
\* not: warning
\* exit: 12
