---- MODULE Foreign ----
\* Matching what TLC, Apalache and Quint write, where it differs from the model's own values.
EXTENDS Naturals, TLC, Variants, FiniteSetsExt
CONSTANTS Nodes, Step
VARIABLES n, v
Init == n = 0 /\ v \in {Variant("None", UNIT), " a b" :> 1, "IF" :> 1}
Pick == \E p \in Nodes : n' = n + Step /\ v' = Variant("Some", {p})
Pairs == n' = n /\ v' = Variant("Pairs", kSubset(2, 1..7))
Next == Pick \/ Pairs
====
\* cfg: INIT Init NEXT Next

Variants, and both of Apalache's spellings of a model value. The trace supplies the constants.
\* run: replay --trace - --trace-out -
\* in: {"params": ["Nodes", "Step"], "vars": ["n", "v"], "states": [
\* in:   {"Nodes": {"#set": ["ModelValue_p", "ModelValue_q"]}, "Step": 2, "n": 0, "v": {"tag": "None", "value": {"#tup": []}}},
\* in:   {"n": 2, "v": {"tag": "Some", "value": {"#set": ["ModelValue_q"]}}},
\* in:   {"n": 4, "v": {"tag": "Some", "value": {"#set": ["p_OF_NODE"]}}}]}
\* out: /\ v = [Some |-> {q}]
\* out: /\ v = [Some |-> {p}]
\* out: with 3 states
\* err: the model gives Step no value, so it has the trace's

\* run: replay --trace - --constant Nodes={p} --constant Step=1
\* in: {"states": [{"n": 0, "v": {"tag": "Some", "value": "U_OF_UNIT"}}]}
\* err: state 1 is not an initial state
\* exit: 1

Other constants are named, whether or not the trace still fits.
\* run: replay --trace - --constant Nodes={p} --constant Step=1
\* in: {"params": ["Step"], "states": [{"Step": 2, "n": 0}, {"n": 2}]}
\* err: the trace was made with Step = 2, but the model has Step = 1
\* exit: 1

\* run: replay --trace - --constant Nodes={p} --constant Step=1
\* in: {"params": ["Step", "Nodes"], "states": [{"Step": 2, "Nodes": {"#set": ["ModelValue_p"]}, "n": 0}]}
\* err: warning: the trace was made with Step = 2, but the model has Step = 1

TLC's text loses the blanks around a field's name, and has all subsets in place of those of one size.
\* run: replay --trace - --constant Nodes={p} --constant Step=1
\* in: <<[n |-> 0, v |-> [ a b |-> 1]], [n |-> 0, v |-> [Pairs |-> SUBSET {1, 2, 3, 4, 5, 6, 7}]]>>
\* out: 2  Pairs

\* run: replay --trace - --constant Nodes={p} --constant Step=1
\* in: <<[n |-> 0, v |-> [IF |-> 1]], [n |-> 0, v |-> [Pairs |-> SUBSET (2..8)]]>>
\* err: state 2 does not follow
\* exit: 1

\* run: replay --trace - --constant Nodes={p} --constant Step=1
\* in: {"states": [{"n": {"#unserializable": "Int"}}]}
\* err: n holds a value that cannot be listed
\* exit: 1

What is printed for a record with odd fields is TLA+.
\* shell: tlastep-cli eval "$(tlastep-cli eval '[f \in {"IF", "a"} |-> [g \in {"WF_x"} |-> "a b" :> 1]]')"
\* => ("IF" :> ("WF_x" :> ("a b" :> 1)) @@ "a" :> ("WF_x" :> ("a b" :> 1)))
