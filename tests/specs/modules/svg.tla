\* The expected values are TLC's.
EXTENDS SVG
Line(0, 1, 2, 3, [stroke |-> "red"])
    \* => [attrs |-> [stroke |-> "red", x1 |-> "0", x2 |-> "2", y1 |-> "1", y2 |-> "3"], children |-> <<>>, innerText |-> "", name |-> "line"]
Circle(1, 2, 3, <<>>).attrs  \* => [cx |-> "1", cy |-> "2", r |-> "3"]
Rect(1, 2, 3, 4, [x |-> "9"]).attrs  \* => [height |-> "4", width |-> "3", x |-> "1", y |-> "2"]
Text(1, 2, "hi", <<>>)
    \* => [attrs |-> [x |-> "1", y |-> "2"], children |-> <<>>, innerText |-> "hi", name |-> "text"]
Image(1, 2, 3, 4, "a.png", <<>>).attrs
    \* => ("height" :> "4" @@ "width" :> "3" @@ "x" :> "1" @@ "xlink:href" :> "a.png" @@ "y" :> "2")
SVGDoc(Group(<<>>, <<>>), 0, 0, 10, 20, [id |-> "d"])
    \* => [attrs |-> ("id" :> "d" @@ "viewBox" :> "0 0 10 20" @@ "xmlns" :> "http://www.w3.org/2000/svg" @@ "xmlns:xlink" :> "http://www.w3.org/1999/xlink"), children |-> <<[attrs |-> <<>>, children |-> <<>>, innerText |-> "", name |-> "g"]>>, innerText |-> "", name |-> "svg"]
SVGElemToString(Group(<<SVGElem("text", [font_size |-> "9"], <<>>, "<<a>>")>>, [id |-> "g"]))
    \* => "<g id='g'><text font-size='9'>&lt;&lt;a&gt;&gt;</text></g>"
[i \in 1..3 |-> NodeOfRingNetwork(100, 100, 50, i, 3)]
    \* => <<[x |-> 75, y |-> 143], [x |-> 74, y |-> 56], [x |-> 150, y |-> 99]>>
<<PointOnLine([x |-> 10, y |-> 0], [x |-> 0, y |-> -7], 3), PointOnLine([x |-> 0, y |-> 0], [x |-> 5, y |-> 5], 2)>>
    \* => <<[x |-> 6, y |-> -2], [x |-> 2, y |-> 2]>>
