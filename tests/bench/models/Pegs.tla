---- MODULE Pegs ----
\* Peg solitaire on a triangle: a peg jumps over a neighbour into a hole, and the neighbour goes. All is in one
\* variable, so there is little for the caches to remember.
EXTENDS Integers, FiniteSets
CONSTANTS Side, Gap
VARIABLE pegs

Board == {hole \in (1..Side) \X (1..Side) : hole[2] <= hole[1]}
Directions == {<<0, 1>>, <<0, -1>>, <<1, 0>>, <<-1, 0>>, <<1, 1>>, <<-1, -1>>}
Beside(hole, direction) == <<hole[1] + direction[1], hole[2] + direction[2]>>

Init == pegs = Board \ {<<Gap, 1>>}

Jump(from, direction) ==
    LET over == Beside(from, direction)
        to == Beside(over, direction)
    IN /\ over \in pegs /\ to \in Board /\ to \notin pegs
       /\ pegs' = (pegs \ {from, over}) \cup {to}

Next == \E from \in pegs, direction \in Directions : Jump(from, direction)
Spec == Init /\ [][Next]_pegs

\* A jump changes the number of pegs on each of three colours by one, so their parities stay as far apart as they were.
OnColour(colour, holes) == Cardinality({hole \in holes : (hole[1] + hole[2]) % 3 = colour})
Parity(holes) == <<(OnColour(0, holes) + OnColour(1, holes)) % 2, (OnColour(1, holes) + OnColour(2, holes)) % 2>>
ParityIsKept == Parity(pegs) = Parity(Board \ {<<Gap, 1>>})
====
