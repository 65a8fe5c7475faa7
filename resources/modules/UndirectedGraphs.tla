---- MODULE UndirectedGraphs ----
\* A graph is a record [node |-> a set, edge |-> a set of sets of one or two nodes].
LOCAL INSTANCE FiniteSets
LOCAL INSTANCE Naturals
LOCAL INSTANCE Sequences

LOCAL EdgesHave(G, sizes) == DOMAIN G = {"node", "edge"} /\ \A e \in G.edge : e \subseteq G.node /\ Cardinality(e) \in sizes

UndirectedGraphs(nodes) == [node : {nodes}, edge : SUBSET {{a, b} : a, b \in nodes}]
IsUndirectedGraph(G) == EdgesHave(G, {1, 2})
IsLoopFreeUndirectedGraph(G) == EdgesHave(G, {2})
UndirectedSubgraph(G) ==
    UNION {[node : {some}, edge : SUBSET {e \in G.edge : e \subseteq some}] : some \in SUBSET G.node}

Path(G) == {p \in Seq(G.node) : Len(p) > 0 /\ \A i \in 2..Len(p) : {p[i - 1], p[i]} \in G.edge}
SimplePath(G) == NATIVE
AreConnectedIn(a, b, G) == NATIVE
ConnectedComponents(G) == NATIVE
IsStronglyConnected(G) == Cardinality(ConnectedComponents(G)) = 1
====
