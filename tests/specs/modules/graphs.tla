\* The expected values are TLC's.
EXTENDS Graphs
G == [node |-> 1..4, edge |-> {<<1, 2>>, <<2, 3>>, <<3, 2>>}]
Count(Has(_)) == Cardinality({H \in Graphs(1..3) : Has(H)})
<<Count(IsDag), Count(HasCycle), Count(IsStronglyConnected), Count(IsUndirectedGraph), Count(LAMBDA H : IsTreeWithRoot(H, 1))>>
    \* => <<25, 487, 144, 64, 3>>
<<IsDirectedGraph(G), IsDirectedGraph([G EXCEPT !.node = {1}]), IsStronglyConnected(EmptyGraph)>>
    \* => <<TRUE, FALSE, TRUE>>
Transpose(G)  \* => [edge |-> {<<2, 1>>, <<2, 3>>, <<3, 2>>}, node |-> {1, 2, 3, 4}]
GraphUnion(EmptyGraph, G) = G  \* => TRUE
<<Cardinality(DirectedSubgraph(G)), Cardinality(UndirectedSubgraph(G))>>  \* => <<38, 20>>
<<IsBipartiteWithPartitions(G, {1, 3}, {2, 4}), IsBipartiteWithPartitions(G, {1, 2}, {3, 4})>>  \* => <<TRUE, FALSE>>
<<Successors(G, 2), Predecessors(G, 2), AllSuccessors(G, {1, 2}), AllPredecessors(G, {2, 3}), InDegree(G, 2), OutDegree(G, 4)>>
    \* => <<{3}, {1, 3}, {2, 3}, {1, 2, 3}, 2, 0>>
<<Roots(G), Leaves(G), Ancestors(G, 2), Descendants(G, 1)>>  \* => <<{1, 4}, {4}, {1, 2, 3}, {2, 3}>>
<<AreConnectedIn(1, 3, G), AreConnectedIn(3, 1, G), AreConnectedIn(4, 4, G), AreConnectedIn(5, 5, G)>>
    \* => <<TRUE, FALSE, TRUE, FALSE>>
{pair \in G.node \X G.node : ConnectionsIn(G)[pair]}
    \* => {<<1, 1>>, <<1, 2>>, <<1, 3>>, <<2, 2>>, <<2, 3>>, <<3, 2>>, <<3, 3>>, <<4, 4>>}
SimplePath(G)  \* => {<<1>>, <<2>>, <<3>>, <<4>>, <<1, 2>>, <<2, 3>>, <<3, 2>>, <<1, 2, 3>>}
<<(<<1, 2, 3, 2>> \in Path(G)), (<<1, 3>> \in Path(G))>>  \* => <<TRUE, FALSE>>
