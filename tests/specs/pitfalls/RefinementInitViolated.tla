---- MODULE RefinementInitViolated ----
\* A refinement PROPERTY also checks the initial predicate of the abstract specification.
EXTENDS Naturals
VARIABLE tick
Init == tick = 2
Next == tick' = (tick + 1) % 6
Spec == Init /\ [][Next]_tick
R == INSTANCE Ring WITH pos <- tick \div 2
Refines == R!Spec
====
\* cfg: SPECIFICATION Spec
\* cfg: PROPERTY Refines
\* cfg: CHECK_DEADLOCK FALSE
\* out: Property Refines is violated by an initial state.
\* exit: 13
