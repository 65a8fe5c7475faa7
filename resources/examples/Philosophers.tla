---- MODULE Philosophers ----
\* Diners sit at a round table with one fork between each two.
\* A diner needs both of the forks beside them.
EXTENDS Naturals

CONSTANT Seats

VARIABLES holder, meal

Diners == 1..Seats
OnTable == 0

Left(d) == d
Right(d) == (d % Seats) + 1

First(d) == Left(d)
Second(d) == Right(d)

Init ==
    /\ holder = [fork \in 1..Seats |-> OnTable]
    /\ meal = [d \in Diners |-> "thinking"]

TakeFirst(d) ==
    /\ meal[d] = "thinking"
    /\ holder[First(d)] = OnTable
    /\ holder' = [holder EXCEPT ![First(d)] = d]
    /\ meal' = [meal EXCEPT ![d] = "hungry"]

TakeSecond(d) ==
    /\ meal[d] = "hungry"
    /\ holder[Second(d)] = OnTable
    /\ holder' = [holder EXCEPT ![Second(d)] = d]
    /\ meal' = [meal EXCEPT ![d] = "eating"]

PutDown(d) ==
    /\ meal[d] = "eating"
    /\ holder' = [holder EXCEPT ![Left(d)] = OnTable,
                                ![Right(d)] = OnTable]
    /\ meal' = [meal EXCEPT ![d] = "thinking"]

Next == \E d \in Diners : TakeFirst(d) \/ TakeSecond(d) \/ PutDown(d)

NeighboursTakeTurns ==
    \A d \in Diners : meal[d] = "eating" => meal[Right(d)] # "eating"
====
