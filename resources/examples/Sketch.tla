---- MODULE Sketch ----
\* The parts that the lessons' pictures are made of. A parameter `step` names the steps that a click offers.
EXTENDS Integers, Sequences, FiniteSets, TLC, SVG

Ink == "#24272b"
Grey == "#8a8f98"
Pale == "#eef0f3"
Blue == "#bcd9f7"
Green == "#bfe8c8"
Amber == "#fbe0a6"
Red == "#f8c4bf"

All(parts) == Group(parts, <<>>)
Clickable(step, parts) == Group(parts, [data_step |-> step])

\* A value as text, with no quotes around a string.
Plain(value) ==
    LET text == ToString(value)
    IN  IF SubSeq(text, 1, 1) = "\"" THEN SubSeq(text, 2, Len(text) - 1) ELSE text

RECURSIVE InOrder(_)
InOrder(set) == IF set = {} THEN <<>> ELSE LET first == CHOOSE x \in set : TRUE IN <<first>> \o InOrder(set \ {first})

Label(x, y, text) == Text(x, y, text, [fill |-> Ink])
Centred(x, y, text) == Text(x, y, text, [fill |-> Ink, text_anchor |-> "middle"])

Tile(x, y, width, text, colour) ==
    All(<<Rect(x, y, width, 28, [fill |-> colour, stroke |-> IF colour = Pale THEN "none" ELSE Ink, rx |-> "6"]),
          Centred(x + width \div 2, y + 19, text)>>)

\* Row number `row`: a name, and a tile for each of `values`.
Shelf(row, name, values, width, colour) ==
    All(<<Label(0, 36 * row + 19, name)>>
        \o [i \in 1..Len(values) |-> Tile(90 + (width + 6) * (i - 1), 36 * row, width, Plain(values[i]), colour)])

\* A row for a process, with the place where it is marked. A place that is not among `places` comes last.
Track(row, name, places, place, step) ==
    LET all == IF \E i \in 1..Len(places) : places[i] = place THEN places ELSE Append(places, place)
    IN  Clickable(step, <<Label(0, 36 * row + 19, name)>>
            \o [i \in 1..Len(all) |-> Tile(90 * i, 36 * row, 84, all[i], IF all[i] = place THEN Blue ELSE Pale)])

\* A track for each process in the domain of `at`, from row `row` down. A click offers the steps whose argument it is.
Tracks(row, places, at) ==
    LET names == InOrder(DOMAIN at)
    IN  All([i \in 1..Len(names) |->
                Track(row + i - 1, Plain(names[i]), places, at[names[i]], "*(" \o ToString(names[i]) \o ")")])

\* A shared value, in row `row`.
Gauge(row, name, value, isWrong) == Shelf(row, name, <<value>>, 174, IF isWrong THEN Red ELSE Amber)
====
