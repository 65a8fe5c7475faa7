---- MODULE Hanoi ----
\* Move a tower to peg 3, never putting a disc on a smaller one.
\* Each peg is a sequence of disc sizes, from the bottom up.
EXTENDS Naturals, Sequences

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
====
