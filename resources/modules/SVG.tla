---- MODULE SVG ----
\* Pictures as values. An attribute's value is a string, and `_` in its name stands for `-`.
LOCAL INSTANCE Integers
LOCAL INSTANCE Sequences
LOCAL INSTANCE FiniteSets
LOCAL INSTANCE TLC
LOCAL Files == INSTANCE IOUtils

SVGElem(tag, attributes, elements, content) ==
    [name |-> tag, attrs |-> attributes, children |-> elements, innerText |-> content]

LOCAL Shape(tag, numbers, attributes, content) ==
    SVGElem(tag, [key \in DOMAIN numbers |-> ToString(numbers[key])] @@ attributes, <<>>, content)

Line(fromX, fromY, toX, toY, attributes) ==
    Shape("line", [x1 |-> fromX, y1 |-> fromY, x2 |-> toX, y2 |-> toY], attributes, "")
Circle(centreX, centreY, radius, attributes) ==
    Shape("circle", [cx |-> centreX, cy |-> centreY, r |-> radius], attributes, "")
Rect(left, top, wide, high, attributes) ==
    Shape("rect", [x |-> left, y |-> top, width |-> wide, height |-> high], attributes, "")
Text(left, baseline, content, attributes) == Shape("text", [x |-> left, y |-> baseline], attributes, content)
Image(left, top, wide, high, source, attributes) ==
    Shape("image", [x |-> left, y |-> top, width |-> wide, height |-> high], "xlink:href" :> source @@ attributes, "")

Group(elements, attributes) == SVGElem("g", attributes, elements, "")
Svg(elements, attributes) == SVGElem("svg", attributes, elements, "")
SVGDoc(element, left, top, wide, high, attributes) ==
    LET box == ToString(left) \o " " \o ToString(top) \o " " \o ToString(wide) \o " " \o ToString(high)
        spaces == "xmlns" :> "http://www.w3.org/2000/svg" @@ "xmlns:xlink" :> "http://www.w3.org/1999/xlink"
    IN  Svg(<<element>>, [viewBox |-> box] @@ spaces @@ attributes)

SVGElemToString(element) == NATIVE
SVGSerialize(element, prefix, frame) ==
    Files!Serialize(SVGElemToString(element), prefix \o Files!zeroPadN(frame, 3) \o ".svg",
                    [format |-> "TXT", charset |-> "UTF-8", openOptions |-> <<"CREATE", "TRUNCATE_EXISTING">>])

---- \* Layout

\* The place of point number `index` among `count` on a circle.
NodeOfRingNetwork(centreX, centreY, radius, index, count) == NATIVE

\* One part in `parts` of the way along, rounded towards zero.
PointOnLine(from, to, parts) ==
    LET Size(n) == IF n < 0 THEN -n ELSE n
        Truncated(n) == (IF (n < 0) = (parts < 0) THEN 1 ELSE -1) * (Size(n) \div Size(parts))
        Between(a, b) == Truncated(a * parts + b - a)
    IN  [x |-> Between(from.x, to.x), y |-> Between(from.y, to.y)]

\* Rows from the top, in which a node comes after its predecessors, as far as cycles allow.
NodesOfDirectedMultiGraph(nodes, edges, options) ==
    LET RECURSIVE Rows(_)
        Rows(rest) ==
            LET free == {n \in rest : \A other \in rest \ {n} : <<other, n>> \notin edges}
                row == IF free = {} THEN {CHOOSE n \in rest : TRUE} ELSE free
            IN  IF rest = {} THEN <<>> ELSE <<row>> \o Rows(rest \ row)
        rows == Rows(nodes)
        RECURSIVE Position(_, _)
        Position(n, row) == LET first == CHOOSE m \in row : TRUE IN IF n = first THEN 1 ELSE 1 + Position(n, row \ {first})
        Place(n, i) == [x |-> (options.view_width * Position(n, rows[i])) \div (Cardinality(rows[i]) + 1),
                        y |-> (options.view_height * i) \div (Len(rows) + 1)]
    IN  [n \in nodes |-> Place(n, CHOOSE i \in DOMAIN rows : n \in rows[i])]
====
