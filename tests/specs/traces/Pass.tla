---- MODULE Pass ----
\* Matching traces to a model. `secret` decides the last step, long after it was chosen.
EXTENDS Naturals, TLC
CONSTANT Nodes
VARIABLES step, seen, secret
Init == step = 0 /\ seen = [pair \in {<<0, 1>>} |-> {}] /\ secret \in {1, 2}
Visit(n) == step < 2 /\ step' = step + 1 /\ seen' = [seen EXCEPT ![0, 1] = @ \cup {n}] /\ UNCHANGED secret
Finish == step = 2 /\ step' = 2 + secret /\ UNCHANGED <<seen, secret>>
Spin == step > 2 /\ step' = step + 2 /\ UNCHANGED <<seen, secret>>
Next == (\E n \in Nodes : Visit(n)) \/ Finish \/ Spin
Shown == [from |-> step, to |-> step']
Parity == <<step % 2, step > 2, seen>>
Swaps == Permutations(Nodes)
====
\* cfg: INIT Init NEXT Next CONSTANT Nodes = {a, b}

TLC's JSON has lost the sets, the model values and the key's type.
\* run: replay --trace - --trace-out -
\* in: {"state": [[1, {"step": 0, "secret": 2, "seen": {"<<0, 1>>": []}}],
\* in:            [2, {"step": 1, "secret": 2, "seen": {"<<0, 1>>": ["b"]}}],
\* in:            [3, {"step": 2, "secret": 2, "seen": {"<<0, 1>>": ["b", "a"]}}]]}
\* out: State 3: <Visit(a)>
\* out: /\ seen = (<<0, 1>> :> {a, b})

An alias hid the variables, and reads the next state.
\* run: replay --trace - --trace-out -
\* cfg: ALIAS Shown
\* in: <<[from |-> 0, to |-> 1], [from |-> 1, to |-> 2], [from |-> 2, to |-> 4], [from |-> 4, to |-> 4]>>
\* out: State 1:
\* out: /\ secret = 2
\* out: with 4 states

\* run: replay --trace - --json
\* cfg: ALIAS Shown
\* in: <<[from |-> 0, to |-> 1], [from |-> 1, to |-> 2], [from |-> 2, to |-> 5]>>
\* out: "failedState":3
\* exit: 1

A step that changes nothing is part of any behaviour, and a wrong one names the nearest action.
\* run: replay --trace -
\* in: <<[step |-> 0, secret |-> 1, seen |-> <<0, 1>> :> {}], [step |-> 0, secret |-> 1, seen |-> <<0, 1>> :> {}],
\* in:   [step |-> 7, secret |-> 1, seen |-> <<0, 1>> :> {b}]>>
\* out: 2  Stuttering
\* err: <stdin>:2:3: error: state 3 does not follow from state 2; the nearest action is Visit(b)
\* err: step is 7 in the trace, but 1 in the model
\* exit: 1

With a symmetry, the checker may rename the nodes from one state to the next.
\* run: replay --trace -
\* cfg: SYMMETRY Swaps
\* in: <<[step |-> 0, secret |-> 1, seen |-> <<0, 1>> :> {}], [step |-> 1, secret |-> 1, seen |-> <<0, 1>> :> {a}],
\* in:   [step |-> 2, secret |-> 1, seen |-> <<0, 1>> :> {a}], [step |-> 3, secret |-> 1, seen |-> <<0, 1>> :> {b}]>>
\* out: 4  Finish

A lasso closes only up to the view.
\* run: replay --trace -
\* cfg: VIEW Parity
\* in: {"states": [{"step": 0}, {"step": 1}, {"step": 2}, {"step": 3}, {"step": 5}], "loop": 3}
\* out: and back to state 4 by Spin

\* run: replay --trace -
\* in: {"states": [{"step": 0}, {"step": 1}, {"step": 2}, {"step": 3}, {"step": 5}], "loop": 3}
\* err: no step leads from state 5 back to state 4
\* exit: 1

\* run: replay --trace -
\* in: <<[big |-> 0, step |-> 0]>>
\* err: the trace has the variables
\* exit: 1

\* run: replay --trace - --json
\* in: {"states": [{"step": 0}, {"step": 1}, {"st
\* out: {"valid":false,"states":2,"failedState":3
\* exit: 1

\* run: replay --trace - --json
\* in: nothing of interest
\* out: {"valid":false,"states":0
\* exit: 1
