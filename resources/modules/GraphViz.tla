---- MODULE GraphViz ----
LOCAL INSTANCE Sequences
LOCAL INSTANCE TLC
LOCAL INSTANCE TLCExt
LOCAL Sets == INSTANCE FiniteSetsExt

\* An edge is a tuple that begins with its two nodes.
DotDiGraph(graph, NodeLabel(_), EdgeLabel(_)) ==
    LET Id(node) == ToString(TLCFP(node))
        Statement(subject, label) == subject \o "[label=" \o ToString(label) \o "];"
        WithNode(node, text) == text \o Statement(Id(node), NodeLabel(node))
        WithEdge(edge, text) == text \o Statement(Id(edge[1]) \o "->" \o Id(edge[2]), EdgeLabel(edge))
    IN  Sets!FoldSet(WithEdge, Sets!FoldSet(WithNode, "digraph MyGraph {", graph.node), graph.edge) \o "}"
====
