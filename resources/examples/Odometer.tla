---- MODULE Odometer ----
\* A counter made of two wheels, each with the digits 0, 1 and 2.
EXTENDS Naturals

VARIABLES high, low, carry

Init == high = 0 /\ low = 0 /\ carry = 0

TurnLow ==
    /\ carry = 0
    /\ low' = (low + 1) % 3
    /\ carry' = IF low = 2 THEN 1 ELSE 0
    /\ UNCHANGED high

TurnHigh ==
    /\ carry = 1
    /\ high' = (high + 1) % 3
    /\ carry' = 0
    /\ UNCHANGED low

Next == TurnLow \/ TurnHigh

\* The refinement mapping: the count that a state of the wheels stands for.
Reading == 3 * high + low

Simple == INSTANCE Tally WITH count <- Reading

CountsLikeTally == Simple!Spec
====
