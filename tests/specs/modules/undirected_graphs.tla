\* The expected values are TLC's.
EXTENDS UndirectedGraphs
G == [node |-> 1..4, edge |-> {{1, 2}, {2, 3}, {3}}]
<<IsUndirectedGraph(G), IsLoopFreeUndirectedGraph(G), IsUndirectedGraph([G EXCEPT !.edge = {1..3}])>>
    \* => <<TRUE, FALSE, FALSE>>
Cardinality(UndirectedSubgraph(G))  \* => 42
SimplePath(G)  \* => {<<1>>, <<2>>, <<3>>, <<4>>, <<1, 2>>, <<2, 1>>, <<2, 3>>, <<3, 2>>, <<1, 2, 3>>, <<3, 2, 1>>}
<<AreConnectedIn(3, 1, G), AreConnectedIn(1, 4, G), (<<3, 3, 2>> \in Path(G))>>  \* => <<TRUE, FALSE, TRUE>>
ConnectedComponents(G)  \* => {{4}, {1, 2, 3}}
Cardinality({H \in UndirectedGraphs(1..3) : IsStronglyConnected(H)})  \* => 32
