---- MODULE Election ----
\* Leader election by terms, over a set of message records that the network may delay and deliver again.
EXTENDS Integers, FiniteSets
CONSTANTS Nodes, MaxTerm, Nobody
VARIABLES term, role, votedFor, votes, messages
vars == <<term, role, votedFor, votes, messages>>

Message(kind, from, to, t) == [kind |-> kind, from |-> from, to |-> to, term |-> t]

Init == /\ term = [n \in Nodes |-> 0]
        /\ role = [n \in Nodes |-> "follower"]
        /\ votedFor = [n \in Nodes |-> Nobody]
        /\ votes = [n \in Nodes |-> {}]
        /\ messages = {}

Stand(n) == /\ role[n] # "leader" /\ term[n] < MaxTerm
            /\ term' = [term EXCEPT ![n] = @ + 1]
            /\ role' = [role EXCEPT ![n] = "candidate"]
            /\ votedFor' = [votedFor EXCEPT ![n] = n]
            /\ votes' = [votes EXCEPT ![n] = {n}]
            /\ messages' = messages \cup {Message("ask", n, other, term[n] + 1) : other \in Nodes \ {n}}

StepDown(m) == /\ m.term > term[m.to]
               /\ term' = [term EXCEPT ![m.to] = m.term]
               /\ role' = [role EXCEPT ![m.to] = "follower"]
               /\ votedFor' = [votedFor EXCEPT ![m.to] = Nobody]
               /\ votes' = [votes EXCEPT ![m.to] = {}]
               /\ UNCHANGED messages

Vote(m) == /\ m.kind = "ask" /\ m.term = term[m.to] /\ votedFor[m.to] = Nobody
           /\ votedFor' = [votedFor EXCEPT ![m.to] = m.from]
           /\ messages' = messages \cup {Message("vote", m.to, m.from, m.term)}
           /\ UNCHANGED <<term, role, votes>>

Count(m) == /\ m.kind = "vote" /\ m.term = term[m.to] /\ role[m.to] = "candidate"
            /\ votes' = [votes EXCEPT ![m.to] = @ \cup {m.from}]
            /\ UNCHANGED <<term, role, votedFor, messages>>

Win(n) == /\ role[n] = "candidate" /\ 2 * Cardinality(votes[n]) > Cardinality(Nodes)
          /\ role' = [role EXCEPT ![n] = "leader"]
          /\ UNCHANGED <<term, votedFor, votes, messages>>

Next == \/ \E n \in Nodes : Stand(n) \/ Win(n)
        \/ \E m \in messages : StepDown(m) \/ Vote(m) \/ Count(m)
Spec == Init /\ [][Next]_vars

TypeOK == /\ role \in [Nodes -> {"follower", "candidate", "leader"}]
          /\ messages \subseteq [kind : {"ask", "vote"}, from : Nodes, to : Nodes, term : 1..MaxTerm]
OneLeaderPerTerm == \A a, b \in Nodes : role[a] = "leader" /\ role[b] = "leader" /\ term[a] = term[b] => a = b
====
