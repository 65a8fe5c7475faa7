---- MODULE Toolbox ----
\* For expressions over a counterexample. As in TLC, a model must replace _TETrace by the sequence of its states.
LOCAL INSTANCE Naturals
LOCAL INSTANCE FiniteSets
LOCAL INSTANCE TLC

_TETrace == CHOOSE states : states \in [Nat \ {0} -> STRING]

\* The current state's number, kept within the trace.
_TEPosition ==
    LET last == Cardinality(DOMAIN _TETrace)
        level == TLCGet("level")
    IN  CASE level >= last -> last [] level = 0 -> 1 [] OTHER -> level
====
