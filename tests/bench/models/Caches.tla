---- MODULE Caches ----
\* Write-back caches that stay coherent by invalidation. The cores are symmetric, and so are the data.
EXTENDS TLC
CONSTANTS Cores, Addresses, Data, None
VARIABLES memory, line, request, latest
vars == <<memory, line, request, latest>>

Invalid == [mode |-> "invalid", data |-> None]
Owners(a) == {c \in Cores : line[c][a].mode = "modified"}

Init == /\ memory \in [Addresses -> Data]
        /\ latest = memory
        /\ line = [c \in Cores |-> [a \in Addresses |-> Invalid]]
        /\ request = [c \in Cores |-> None]

Miss(c, a, mode) == /\ request[c] = None /\ line[c][a].mode \notin {mode, "modified"}
                    /\ request' = [request EXCEPT ![c] = [address |-> a, mode |-> mode]]
                    /\ UNCHANGED <<memory, line, latest>>

Grant(c) == /\ request[c] # None
            /\ LET a == request[c].address
                   mode == request[c].mode
               IN /\ Owners(a) = {}
                  /\ mode = "modified" => \A other \in Cores \ {c} : line[other][a] = Invalid
                  /\ line' = [line EXCEPT ![c][a] = [mode |-> mode, data |-> memory[a]]]
            /\ request' = [request EXCEPT ![c] = None]
            /\ UNCHANGED <<memory, latest>>

Write(c, a, d) == /\ c \in Owners(a)
                  /\ line' = [line EXCEPT ![c][a].data = d]
                  /\ latest' = [latest EXCEPT ![a] = d]
                  /\ UNCHANGED <<memory, request>>

Evict(c, a) == /\ line[c][a] # Invalid
               /\ memory' = IF c \in Owners(a) THEN [memory EXCEPT ![a] = line[c][a].data] ELSE memory
               /\ line' = [line EXCEPT ![c][a] = Invalid]
               /\ UNCHANGED <<request, latest>>

Next == \E c \in Cores : \/ Grant(c)
                         \/ \E a \in Addresses : \/ \E mode \in {"shared", "modified"} : Miss(c, a, mode)
                                                 \/ \E d \in Data : Write(c, a, d)
                                                 \/ Evict(c, a)
Spec == Init /\ [][Next]_vars

Coherent == \A c \in Cores, a \in Addresses : line[c][a] # Invalid => line[c][a].data = latest[a]
OneWriter == \A a \in Addresses : \A c \in Owners(a) : \A other \in Cores \ {c} : line[other][a] = Invalid
Symmetry == Permutations(Cores) \cup Permutations(Data)
====
