---- MODULE Registers ----
\* cfg: INIT Init NEXT Next CHECK_DEADLOCK FALSE INVARIANT Note
\* run: check --workers 1
\* cfg: POSTCONDITION SawAll
\* run: check --workers 1
\* cfg: POSTCONDITION SawNone
\* exit: 10
\* run: check --workers 1
\* cfg: INVARIANT Short POSTCONDITION Show
\* exit: 12
\* out: <<[x |-> 1], [x |-> 2], [x |-> 3]>>
EXTENDS Integers, Sequences, TLC, TLCExt
ASSUME TLCSet(1, 0) /\ TLCGet("config").mode = "bfs"
VARIABLE x
Init == x = 1
Next == x < 4 /\ x' = x + 1
Note == TLCSet(1, TLCGet(1) + x) /\ TLCGet("level") = x /\ Len(Trace) = x
SawAll == TLCGet(1) = 10 /\ TLCGet("stats").distinct = 4 /\ TLCGet("stats").diameter = 4
SawNone == TLCGet(1) = 0
Short == x < 3
Show == PrintT(ToTrace(CounterExample))
====
