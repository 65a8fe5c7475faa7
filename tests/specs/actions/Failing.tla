---- MODULE Failing ----
\* An action that fails takes none of the others with it.
\* shell: tlastep-cli actions Failing.tla --state 'x = 0 /\ y = 0'
\* out: enabled  Fine
EXTENDS Integers
VARIABLES x, y
Init == x = 0 /\ y = 0
Divide == x' = 1 /\ y' = 1 \div y        \* error: divides by zero
Forget == x' = 1                         \* error: the action Forget gives no next value to y
Early == y' = x' /\ x' = 1               \* error: x' has no value yet
Endless == x' = Nat /\ y' = y            \* error: the value of x cannot be part of a state
Fine == x' = 2 /\ y' = 2
Next == Divide \/ Forget \/ Early \/ Endless \/ Fine
====
