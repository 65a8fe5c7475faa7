EXTENDS GraphViz, TLCExt
Id(node) == ToString(TLCFP(node))
DotDiGraph([node |-> {1, 2}, edge |-> {<<2, 1, "go">>}], LAMBDA n : 10 * n, LAMBDA e : e[3])
    = "digraph MyGraph {" \o Id(1) \o "[label=10];" \o Id(2) \o "[label=20];" \o Id(2) \o "->" \o Id(1) \o "[label=\"go\"];}"
    \* => TRUE
