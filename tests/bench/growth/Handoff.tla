---- MODULE Handoff ----
(* Workers pass jobs through a shared pool. Each further worker multiplies the states by about four, and each further *)
(* job by about three, so the configs beside this file give the same spec at two sizes, about tenfold apart.          *)
EXTENDS Naturals, FiniteSets
CONSTANTS Workers, Jobs
VARIABLES phase, waiting, done

Init == phase = [w \in 1..Workers |-> "idle"] /\ waiting = {} /\ done = {}

Move(w, from, to) == phase[w] = from /\ phase' = [phase EXCEPT ![w] = to]

Wake(w) == Move(w, "idle", "looking") /\ UNCHANGED <<waiting, done>>
Submit(j) == j \notin waiting \cup done /\ waiting' = waiting \cup {j} /\ UNCHANGED <<phase, done>>
Take(w) == /\ Move(w, "looking", "busy")
           /\ waiting # {}
           /\ UNCHANGED <<waiting, done>>
Finish(w) == /\ Move(w, "busy", "resting")
             /\ \E j \in waiting : waiting' = waiting \ {j} /\ done' = done \cup {j}
Rest(w) == Move(w, "resting", "idle") /\ UNCHANGED <<waiting, done>>
Clear == done # {} /\ done' = {} /\ UNCHANGED <<phase, waiting>>

Next == \/ \E w \in 1..Workers : Wake(w) \/ Take(w) \/ Finish(w) \/ Rest(w)
        \/ \E j \in 1..Jobs : Submit(j)
        \/ Clear

Apart == waiting \cap done = {}
====
