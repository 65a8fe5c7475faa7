---- MODULE DoubleCharge ----
\* A shop asks a bank to charge a card. Messages can be lost,
\* so the shop asks again until it hears back.
EXTENDS Naturals

CONSTANT MaxTries

VARIABLES tries, network, charges, confirmed

Init ==
    /\ tries = 0
    /\ network = {}
    /\ charges = 0
    /\ confirmed = FALSE

Ask ==
    /\ ~confirmed
    /\ tries < MaxTries
    /\ tries' = tries + 1
    /\ network' = network \cup {[kind |-> "charge", try |-> tries + 1]}
    /\ UNCHANGED <<charges, confirmed>>

Charge(m) ==
    /\ m.kind = "charge"
    /\ charges' = charges + 1
    /\ network' = (network \ {m}) \cup
                  {[kind |-> "receipt", try |-> m.try]}
    /\ UNCHANGED <<tries, confirmed>>

Confirm(m) ==
    /\ m.kind = "receipt"
    /\ confirmed' = TRUE
    /\ network' = network \ {m}
    /\ UNCHANGED <<tries, charges>>

Lose(m) ==
    /\ network' = network \ {m}
    /\ UNCHANGED <<tries, charges, confirmed>>

Next == Ask \/ \E m \in network : Charge(m) \/ Confirm(m) \/ Lose(m)

ChargedAtMostOnce == charges <= 1

ConfirmedMeansCharged == confirmed => charges > 0
====
