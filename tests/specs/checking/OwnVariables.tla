---- MODULE OwnVariables ----
\* ENABLED and fairness inside an instance are about the instance's variables, whatever expressions replace them.
\* run: check
\* cfg: SPECIFICATION Fair INVARIANT Inv PROPERTY Refines
\* out: 6 distinct states
\* run: check
\* cfg: SPECIFICATION Unfair PROPERTY Refines
\* exit: 13
\* out: Stuttering
EXTENDS Integers
---- MODULE Clock ----
VARIABLES hour, other
Tick == hour' = (hour + 1) % 3 /\ UNCHANGED other
Apart == ENABLED (hour' = 0 /\ other' = 1)
Spec == hour = 0 /\ [][Tick]_<<hour, other>> /\ WF_<<hour, other>>(Tick)
====
VARIABLE half
Mapped == INSTANCE Clock WITH hour <- half \div 2, other <- 0
Twice == INSTANCE Clock WITH hour <- half, other <- half
Next == half' = (half + 1) % 6
Unfair == half = 0 /\ [][Next]_half
Fair == Unfair /\ WF_half(Next)
Can(A) == ENABLED A
Inv == Mapped!Apart /\ Twice!Apart /\ Can(Next) /\ ~Can(Next /\ half' = half)
Refines == Mapped!Spec
====
