---- MODULE UndirectedGraphs ----
\* A graph is a record [node |-> a set, edge |-> a set of sets of one or two nodes].
LOCAL INSTANCE FiniteSets
LOCAL Directed == INSTANCE Graphs

LOCAL BothWays(G) == [node |-> G.node, edge |-> {pair \in G.node \X G.node : {pair[1], pair[2]} \in G.edge}]
LOCAL EdgesHave(G, sizes) == DOMAIN G = {"node", "edge"} /\ \A e \in G.edge : e \subseteq G.node /\ Cardinality(e) \in sizes

UndirectedGraphs(nodes) == [node : {nodes}, edge : SUBSET {{a, b} : a, b \in nodes}]
IsUndirectedGraph(G) == EdgesHave(G, {1, 2})
IsLoopFreeUndirectedGraph(G) == EdgesHave(G, {2})
UndirectedSubgraph(G) ==
    UNION {[node : {some}, edge : SUBSET {e \in G.edge : e \subseteq some}] : some \in SUBSET G.node}

Path(G) == Directed!Path(BothWays(G))
SimplePath(G) == Directed!SimplePath(BothWays(G))
AreConnectedIn(a, b, G) == Directed!AreConnectedIn(a, b, BothWays(G))
ConnectedComponents(G) == LET both == BothWays(G) IN {Directed!Descendants(both, n) \cup {n} : n \in G.node}
IsStronglyConnected(G) == G.node # {} /\ Directed!IsStronglyConnected(BothWays(G))
====
