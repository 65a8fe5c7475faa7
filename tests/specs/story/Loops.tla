---- MODULE Loops ----
EXTENDS Naturals
VARIABLES lamp, rung
vars == <<lamp, rung>>
Init == lamp = 0 /\ rung = FALSE
Blink == lamp' = 1 - lamp /\ UNCHANGED rung
Ring == lamp = 1 /\ rung' = TRUE /\ UNCHANGED lamp
Next == Blink \/ Ring
Blinks == Init /\ [][Next]_vars /\ WF_vars(Blink)
Weak == Blinks /\ WF_vars(Ring)
Strong == Blinks /\ SF_vars(Ring)
Rings == <>rung
Settles == <>[](lamp = 0)
Again == \A n \in {0, 2} : []<>(lamp = n)
====
\* A mend is offered only if it rules the lasso out, which each is then shown to do.
\* run: check --explain --trace-out lasso.out
\* cfg: SPECIFICATION Blinks PROPERTY Rings
\* out: `rung` never holds.
\* out: `Ring` is enabled in state 2 of each round and never taken; `SF_vars(Ring)` would rule this behaviour out.
\* not: WF_vars(Ring)
\* exit: 13
\* run: explain --trace lasso.out
\* cfg: SPECIFICATION Weak PROPERTY Rings
\* out: `Ring` is disabled in state 1 of each round, so weak fairness never forces it; strong fairness would.
\* run: explain --trace lasso.out
\* cfg: SPECIFICATION Strong PROPERTY Rings
\* out: `Ring` is enabled in state 2 of each round and never taken, which breaks its strong fairness: this is no behaviour
\* not: would
\* run: explain --trace lasso.out
\* cfg: SPECIFICATION Weak PROPERTY Settles
\* out: `lamp = 0` never comes to hold for good: it is false in state 2 of each round.
\* run: explain --trace lasso.out --json
\* cfg: SPECIFICATION Weak PROPERTY Again
\* out: "violated":"Again","instance":{"n":"2"},"waitsFrom":1
\* out: {"formula":"WF_vars(Blink)","status":"taken"
\* out: {"formula":"WF_vars(Ring)","status":"disabled"
\* run: explain --trace lasso.out
\* cfg: SPECIFICATION Weak
\* out: The model has no temporal property for this loop to break.
