---- MODULE Quorum ----
EXTENDS Naturals, FiniteSets
CONSTANT Voter
VARIABLES board, voted, chairState
Init == board = {} /\ voted = [v \in Voter |-> FALSE] /\ chairState = "idle"
ChairCalls == chairState = "idle" /\ chairState' = "waiting" /\ board' = board \cup {[type |-> "call"]} /\ UNCHANGED voted
Vote(v) == [type |-> "call"] \in board /\ ~voted[v] /\ voted' = [voted EXCEPT ![v] = TRUE] /\ board' = board \cup {[type |-> "aye", by |-> v]} /\ UNCHANGED chairState
ChairCounts == chairState = "waiting" /\ Cardinality({m \in board : m.type = "aye"}) >= 2 /\ chairState' = "done" /\ UNCHANGED <<board, voted>>
Next == ChairCalls \/ ChairCounts \/ \E v \in Voter : Vote(v)
Open == chairState # "done"
====
\* Messages that stay: one is read by several steps, and several by one that chooses none. The chair has no index.
\* cfg: CONSTANT Voter = {v1, v2, v3} INIT Init NEXT Next INVARIANT Open
\* run: check --explain
\* out: Lone processes, as a guess: Chair.
\* out: 3  v1     Vote(v1)
\* out: reads call from Chair (state 2)
\* out: 5  Chair  ChairCounts
\* out: reads aye from v1 (state 3)
\* out: reads aye from v2 (state 4)
\* exit: 12
\* run: check --explain --json
\* out: "process":null,"lifeline":"Chair","receivesFrom":[3,4],"matters":true
\* exit: 12
