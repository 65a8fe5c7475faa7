---- MODULE WaterJugs ----
\* Two unmarked jugs and a tap. Measure exactly Goal litres.
EXTENDS Naturals

CONSTANTS SmallSize, BigSize, Goal

VARIABLES small, big

Least(a, b) == IF a < b THEN a ELSE b

Init == small = 0 /\ big = 0

FillSmall ==
    /\ small < SmallSize
    /\ small' = SmallSize
    /\ UNCHANGED big

FillBig ==
    /\ big < BigSize
    /\ big' = BigSize
    /\ UNCHANGED small

EmptySmall ==
    /\ small > 0
    /\ small' = 0
    /\ UNCHANGED big

EmptyBig ==
    /\ big > 0
    /\ big' = 0
    /\ UNCHANGED small

\* Pouring ends when one jug is empty or the other is full.
PourIntoBig ==
    /\ small > 0
    /\ big < BigSize
    /\ big' = Least(small + big, BigSize)
    /\ small' = small + big - big'

PourIntoSmall ==
    /\ big > 0
    /\ small < SmallSize
    /\ small' = Least(small + big, SmallSize)
    /\ big' = small + big - small'

Next ==
    \/ FillSmall
    \/ FillBig
    \/ EmptySmall
    \/ EmptyBig
    \/ PourIntoBig
    \/ PourIntoSmall

\* A state that breaks this claim solves the puzzle.
Unsolved == big # Goal
====
