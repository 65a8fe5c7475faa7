---- MODULE Roles ----
VARIABLE x
Init == x = 0
Next == x' = x
Spec == Init /\ [][Next]_x
Always == [](x = 0)
====
\* run: check
\* cfg: SPECIFICATION Spec INVARIANT Always
\* exit: 151
\* err: list it under PROPERTY
\* run: check
\* cfg: SPECIFICATION Spec PROPERTY Next
\* exit: 151
\* err: write it as [][A]_vars
\* run: check
\* cfg: SPECIFICATION Spek
\* exit: 151
\* err: did you mean Spec?
\* run: check
\* cfg: SPECIFICATION Init
\* exit: 151
\* err: has no next-state relation
\* run: check
\* cfg: INIT Init
\* exit: 151
\* err: INIT and NEXT must be given together
