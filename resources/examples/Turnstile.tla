---- MODULE Turnstile ----
\* A gate that lets one person through for each coin.
EXTENDS Naturals

CONSTANT BoxSize

VARIABLES locked, coins, visitors

Init ==
    /\ locked = TRUE
    /\ coins = 0
    /\ visitors = 0

\* The first two lines are guards. A step needs them both to hold.
Pay ==
    /\ locked
    /\ coins < BoxSize
    /\ locked' = FALSE
    /\ coins' = coins + 1
    /\ UNCHANGED visitors

Enter ==
    /\ ~locked
    /\ locked' = TRUE
    /\ visitors' = visitors + 1
    /\ UNCHANGED coins

CloseForTheDay ==
    /\ locked
    /\ coins = BoxSize
    /\ coins' = 0
    /\ visitors' = 0
    /\ UNCHANGED locked

Next == Pay \/ Enter \/ CloseForTheDay

EverybodyPaid == visitors <= coins
====
