---- MODULE Hints ----
\* run: check
\* cfg: INIT Init NEXT OnePoint
\* err: write f' = [f EXCEPT ![1] = 5]
\* exit: 75
\* run: check
\* cfg: INIT PointByPoint NEXT Next
\* err: Write f = [k \in S |-> …]
\* exit: 75
\* run: check
\* cfg: INIT Init NEXT FromZero
\* err: at 1
\* exit: 75
\* run: check --json
\* cfg: INIT Init NEXT NoPrime
\* out: "hint":
\* out: write x' = x + 1, with a prime
\* exit: 11
\* run: check
\* cfg: INIT Init NEXT ActionAsCondition
\* err: IF ENABLED A THEN
\* exit: 75
\* run: check
\* cfg: INIT Init NEXT Loose
\* err: Put parentheses around the whole value
\* exit: 75
\* run: check
\* cfg: INIT Init NEXT Next INVARIANT Grows
\* err: define P == [][Grows]_vars, and list P under PROPERTY
\* exit: 151
\* run: check
\* cfg: INIT Init NEXT Next
\* err: add CHECK_DEADLOCK FALSE
\* exit: 11
\* run: check --no-deadlock
\* cfg: SPECIFICATION Unfair PROPERTY Ends
\* err: Add /\ WF_vars(Next) to Unfair
\* exit: 13
\* run: check --no-deadlock
\* cfg: SPECIFICATION Fair PROPERTY Overshoots
\* err: no fairness can help
\* exit: 13
\* run: check
\* cfg: INIT Init NEXT NoPrimeOnRight
\* err: write x' = 1 - x, with a prime
\* exit: 11
\* run: check
\* cfg: INIT Init NEXT NeverPrimed
\* err: write x' = 1, with a prime
\* exit: 11
\* run: check
\* cfg: INIT Init NEXT AtZero
\* err: Sequences start at 1
\* shell: printf 'A == /\\ \\/ 1 = 1\n     \\/ 1 = 0\n     /\\ TRUE\n' > a.tla; tlastep-cli parse a.tla
\* err: The `\/` on line 2 is not aligned with the one on line 1
\* exit: 150
\* shell: printf 'A == /\\ FALSE => TRUE\n      /\\ FALSE\n' > a.tla; tlastep-cli parse a.tla
\* err: so it belongs to the `=>` on line 1 and not to the list
\* shell: printf 'A == /\\ FALSE => TRUE\n              /\\ FALSE\n' > a.tla; tlastep-cli parse a.tla
\* not: warning
\* shell: tlastep-cli eval 'TRUE && FALSE'
\* err: write `/\` in place of `&&`
\* exit: 150
\* shell: tlastep-cli eval 'IF 1 == 1 THEN 2 ELSE 3'
\* err: hint:
\* err: `=`
\* exit: 150
\* shell: tlastep-cli eval '[k \in 1..2 -> 0]'
\* err: Write `|->`
\* exit: 150
\* shell: tlastep-cli eval "1 = 'idle'"
\* err: write "idle"
\* exit: 150
\* shell: printf 'A == \\/ 1 = 0 /\\ TRUE\n      \\/ 1 = 1 /\\ TRUE\n' > a.tla; tlastep-cli parse a.tla
\* err: is not aligned
\* exit: 150
EXTENDS Integers
VARIABLES x, f
vars == <<x, f>>
Init == x = 0 /\ f = <<0, 0>>
PointByPoint == x = 0 /\ f[1] = 0
Next == x < 2 /\ x' = x + 1 /\ UNCHANGED f
OnePoint == f[1]' = 5 /\ UNCHANGED x
FromZero == x' = f[0] /\ UNCHANGED f
NoPrime == x = x + 1 /\ UNCHANGED f
NoPrimeOnRight == x = 1 - x /\ UNCHANGED f
NeverPrimed == x = 0 /\ x = 1 /\ UNCHANGED f
AtZero == f' = [f EXCEPT ![0] = 5] /\ UNCHANGED x
ActionAsCondition == IF Next THEN TRUE ELSE UNCHANGED vars
Loose == UNCHANGED f /\ (x' = FALSE \/ x = 0)
Grows == x' > x
Unfair == Init /\ [][Next]_vars
Fair == Unfair /\ WF_vars(Next)
Ends == <>(x = 2)
Overshoots == <>(x = 3)
====
