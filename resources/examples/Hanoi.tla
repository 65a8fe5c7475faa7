---- MODULE Hanoi ----
\* Move a tower to peg 3, never putting a disc on a smaller one.
\* Each peg is a sequence of disc sizes, from the bottom up.
EXTENDS Naturals, Sequences, SVG

CONSTANT Discs

VARIABLE pegs

Top(peg) == pegs[peg][Len(pegs[peg])]

Init == pegs = <<[i \in 1..Discs |-> Discs + 1 - i], <<>>, <<>>>>

Move(from, to) ==
    /\ pegs[from] # <<>>
    /\ IF pegs[to] = <<>> THEN TRUE ELSE Top(from) < Top(to)
    /\ pegs' = [pegs EXCEPT ![from] = SubSeq(@, 1, Len(@) - 1),
                            ![to] = Append(@, Top(from))]

Next ==
    \E from \in 1..3 : \E to \in (1..3) \ {from} : Move(from, to)

Unsolved == Len(pegs[3]) < Discs

----
\* What the Picture pane draws.
Middle(peg) == (24 * Discs + 30) * peg

Disc(peg, height, size) ==
    Rect(Middle(peg) - 12 * size, 16 * (Discs + 1 - height), 24 * size, 14,
         [fill |-> IF size % 2 = 0 THEN "#e68a2e" ELSE "#3f7fd0", rx |-> "6"])

Peg(peg) ==
    Group(<<Rect(Middle(peg) - 2, 0, 4, 16 * Discs + 16, [fill |-> "#8a8f98"]),
            Rect(Middle(peg) - 12 * Discs - 6, 16 * Discs + 16, 24 * Discs + 12, 4, [fill |-> "#8a8f98"])>>
          \o [height \in 1..Len(pegs[peg]) |-> Disc(peg, height, pegs[peg][height])],
          <<>>)

AnimView == Group([peg \in 1..3 |-> Peg(peg)], <<>>)
====
