---- MODULE Counter ----
EXTENDS Naturals, Sequences
CONSTANT Guest
VARIABLES orders, trays, mood, line, served
Init == /\ orders = [g \in Guest |-> <<>>] /\ trays = [g \in Guest |-> <<>>] /\ mood = [g \in Guest |-> "hungry"]
        /\ line = <<>> /\ served = 0
Order(g) == /\ mood[g] = "hungry" /\ mood' = [mood EXCEPT ![g] = "waiting"]
            /\ orders' = [orders EXCEPT ![g] = Append(@, "soup")] /\ UNCHANGED <<trays, line, served>>
Eat(g) == /\ trays[g] # <<>> /\ trays' = [trays EXCEPT ![g] = Tail(@)] /\ mood' = [mood EXCEPT ![g] = "fed"]
          /\ UNCHANGED <<orders, line, served>>
Tip(g) == /\ mood[g] = "fed" /\ mood' = [mood EXCEPT ![g] = "gone"]
          /\ orders' = [orders EXCEPT ![g] = Append(@, "tip")] /\ UNCHANGED <<trays, line, served>>
CookNote(g) == /\ orders[g] # <<>> /\ Head(orders[g]) = "soup" /\ orders' = [orders EXCEPT ![g] = Tail(@)]
               /\ line' = Append(line, g) /\ UNCHANGED <<trays, mood, served>>
CookServe == /\ line # <<>> /\ served = 0 /\ served' = 1 /\ line' = Tail(line)
             /\ trays' = [trays EXCEPT ![Head(line)] = Append(@, "bowl")] /\ UNCHANGED <<orders, mood>>
CookClear(g) == /\ orders[g] # <<>> /\ Head(orders[g]) = "tip" /\ orders' = [orders EXCEPT ![g] = Tail(@)]
                /\ served' = 0 /\ UNCHANGED <<trays, mood, line>>
Next == CookServe \/ \E g \in Guest : Order(g) \/ Eat(g) \/ Tip(g) \/ CookNote(g) \/ CookClear(g)
Open == \E g \in Guest : mood[g] \in {"hungry", "waiting"}
====
\* One server with plain variables, and a queue to it and from it for each client.
\* cfg: CONSTANT Guest = {g1, g2} INIT Init NEXT Next INVARIANT Open
\* run: check --explain
\* out: Lone processes, as a guess: Cook.
\* out: Cook  CookNote(g1)
\* out: takes soup from g1
\* out: takes bowl from Cook
\* not: as a guess: line
\* exit: 12
