---- MODULE CfgOverrides ----
\* The cfg can replace constants, operators, definitions and standard sets, wherever they are used.
EXTENDS Naturals
CONSTANTS Starts, Mix(_, _)
VARIABLE x
Limit == 1000
Jump(n) == n + 1
Allowed == {n \in Nat : n < Limit}
Init == x \in Starts
Next == x' \in Allowed /\ x' \in {Jump(x), Mix(x, 2)}
SmallNat == 0..30
MyStarts == {Limit - 19}
MyMix(a, b) == a * b
MyJump(n) == n + 6
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CONSTANTS
\* cfg:   Starts <- MyStarts
\* cfg:   Mix <- MyMix
\* cfg:   Jump <- MyJump
\* cfg:   Nat <- SmallNat
\* cfg:   Limit = 20
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":10,
