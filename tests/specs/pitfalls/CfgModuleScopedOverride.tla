---- MODULE CfgModuleScopedOverride ----
\* An override with a module name in brackets replaces that module's definition only.
EXTENDS Naturals
VARIABLES x, y
Ceiling == 2
W == INSTANCE Walker WITH w <- y
Four == 4
Two == 2
Init == x = 0 /\ y = 0
Next == \/ x < Ceiling /\ x' = x + 1 /\ y' = y
        \/ W!Walk /\ x' = x
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CONSTANTS
\* cfg:   Ceiling <- [Walker] Four
\* cfg:   Pace <-[Walker]Two
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":9,
