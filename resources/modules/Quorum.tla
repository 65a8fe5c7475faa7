---- MODULE Quorum ----
\* The non-empty families of sets over S in which any two meet, and which hold every superset of a member.
QuorumSystem(S) ==
    {family \in SUBSET SUBSET S :
        /\ family # {}
        /\ \A quorum \in family : (\A other \in family : quorum \cap other # {}) /\ \A e \in S : quorum \cup {e} \in family}
====
