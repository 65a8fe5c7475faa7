---- MODULE DeadlockAdvice ----
\* run: check
\* cfg: INIT Init NEXT Next
\* err: add this line to the end of Next: \/ (credit = 1 /\ cans = 0 /\ UNCHANGED <<credit, cans>>)
\* exit: 11
\* run: check
\* cfg: INIT Init NEXT Coin
\* err: put the body of Coin in parentheses
\* exit: 11
\* run: check
\* cfg: INIT Init NEXT Both
\* err: asks for both Coin and Buy in one step
\* not: CHECK_DEADLOCK
\* exit: 11
\* run: check
\* cfg: INIT Init NEXT Next INVARIANT Coin
\* err: say with no primes what is true in every state
\* err: [][Coin]_<<credit, cans>>
\* exit: 151
\* run: check
\* cfg: INIT Init NEXT LateGuard
\* err: Guards are read in order
\* exit: 75
EXTENDS Naturals, Sequences
VARIABLES credit, cans
Init == credit = 0 /\ cans = 1
Coin == credit < 1 /\ credit' = credit + 1 /\ UNCHANGED cans
Buy == credit = 1 /\ cans > 0 /\ credit' = 0 /\ cans' = cans - 1
Next == Coin \/ Buy
Both == Coin /\ Buy
LateGuard == Head(SubSeq(<<1>>, 1, credit)) = 1 /\ credit > 0 /\ Buy
====
