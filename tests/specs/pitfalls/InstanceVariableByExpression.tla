---- MODULE InstanceVariableByExpression ----
\* When a variable is replaced by an expression, its prime and UNCHANGED apply to the whole expression.
EXTENDS Naturals
VARIABLES x, y
Sum == INSTANCE Gauge WITH g <- x + y
Half == INSTANCE Gauge WITH g <- y \div 2
Init == x = 0 /\ y = 0 /\ Sum!Zero
Next == /\ x' \in 0..3
        /\ y' \in 0..3
        /\ Sum!UpTwo
        /\ Half!Steady
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":4,
