---- MODULE Graphs ----
\* A graph is a record [node |-> a set, edge |-> a set of pairs <<from, to>>].
EXTENDS Naturals, Sequences, FiniteSets, SequencesExt, Relation

EmptyGraph == [node |-> {}, edge |-> {}]
Graphs(nodes) == [node : {nodes}, edge : SUBSET (nodes \X nodes)]
GraphUnion(G, H) == [node |-> G.node \cup H.node, edge |-> G.edge \cup H.edge]
Transpose(G) == [node |-> G.node, edge |-> {<<to, from>> : <<from, to>> \in G.edge}]

IsDirectedGraph(G) == DOMAIN G = {"node", "edge"} /\ \A e \in G.edge : e \in G.node \X G.node
IsUndirectedGraph(G) == IsDirectedGraph(G) /\ Transpose(G) = G
DirectedSubgraph(G) ==
    UNION {[node : {some}, edge : SUBSET {e \in G.edge : e \in some \X some}] : some \in SUBSET G.node}
UndirectedSubgraph(G) == {H \in DirectedSubgraph(G) : Transpose(H) = H}
IsBipartiteWithPartitions(G, left, right) ==
    /\ left \cap right = {}
    /\ G.node \subseteq left \cup right
    /\ \A e \in G.edge : e \in left \X right \/ e \in right \X left

Successors(G, from) == {to \in G.node : <<from, to>> \in G.edge}
Predecessors(G, to) == {from \in G.node : <<from, to>> \in G.edge}
AllSuccessors(G, nodes) == UNION {Successors(G, from) : from \in nodes}
AllPredecessors(G, nodes) == UNION {Predecessors(G, to) : to \in nodes}
OutDegree(G, from) == Cardinality(Successors(G, from))
InDegree(G, to) == Cardinality(Predecessors(G, to))
Roots(G) == G.node \ AllSuccessors(G, G.node)
Leaves(G) == G.node \ AllPredecessors(G, G.node)

\* By one edge or more.
Descendants(G, from) ==
    LET RECURSIVE Spread(_, _)
        Spread(reached, newest) ==
            IF newest = {} THEN reached ELSE Spread(reached \cup newest, AllSuccessors(G, newest) \ (reached \cup newest))
    IN  Spread({}, Successors(G, from))
Ancestors(G, to) == Descendants(Transpose(G), to)
AreConnectedIn(from, to, G) == NATIVE
ConnectionsIn(G) ==
    LET reached == [from \in G.node |-> Descendants(G, from) \cup {from}] IN [from, to \in G.node |-> to \in reached[from]]
IsStronglyConnected(G) == NATIVE
HasCycle(G) == \E n \in G.node : n \in Descendants(G, n)
IsDag(G) == IsDirectedGraph(G) /\ ~HasCycle(G)
\* The edges lead towards the root.
IsTreeWithRoot(G, root) ==
    /\ IsDirectedGraph(G)
    /\ root \in G.node
    /\ \A n \in G.node : OutDegree(G, n) = IF n = root THEN 0 ELSE 1
    /\ Ancestors(G, root) = G.node \ {root}

Path(G) == {p \in Seq(G.node) : Len(p) > 0 /\ \A i \in 2..Len(p) : <<p[i - 1], p[i]>> \in G.edge}
SimplePath(G) == NATIVE
====
