---- MODULE Conjuncts ----
\* No conjunct of a specification is passed over, however it is wrapped.
\* run: check
\* cfg: SPECIFICATION InitUnderAll INVARIANT High
\* out: 2 distinct states
\* run: check
\* cfg: SPECIFICATION InitUnderGuard INVARIANT High
\* out: 2 distinct states
\* run: check
\* cfg: SPECIFICATION BoxUnderAll
\* err: rules out states or steps in another way
\* exit: 151
\* run: check
\* cfg: SPECIFICATION BoxUnderOr
\* exit: 151
\* run: check
\* cfg: SPECIFICATION NeverUnderNot
\* exit: 151
\* run: check
\* cfg: SPECIFICATION BoxSwitchedOff
\* out: 4 distinct states
\* run: check
\* cfg: SPECIFICATION Unfulfilled PROPERTY Falls
\* err: No behaviour of the model satisfies
EXTENDS Integers
VARIABLE x
Next == x' = IF x < 3 THEN x + 1 ELSE x
Base == x \in 0..3 /\ [][Next]_x
High == x > 1
On == TRUE
InitUnderAll == Base /\ \A k \in 0..1 : x # k /\ WF_x(Next)
InitUnderGuard == Base /\ (On => High /\ WF_x(Next))
BoxUnderAll == Base /\ \A k \in {2} : [](x # k)
BoxUnderOr == Base /\ ([](x = 0) \/ [](x = 1))
NeverUnderNot == Base /\ ~<>(x = 2)
BoxSwitchedOff == Base /\ (~On => [](x = 0))
Unfulfilled == Base /\ <>(x = 9)
Falls == <>(x < 0)
====
