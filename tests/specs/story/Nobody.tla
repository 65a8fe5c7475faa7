---- MODULE Nobody ----
EXTENDS Naturals, Sequences
VARIABLES heap, todo
Init == heap = <<2, 0, 0>> /\ todo = <<>>
Shift(from, to) == from # to /\ heap[from] > 0 /\ heap' = [heap EXCEPT ![from] = @ - 1, ![to] = @ + 1] /\ UNCHANGED todo
Push == Len(todo) < 2 /\ todo' = Append(todo, heap) /\ UNCHANGED heap
Pop == todo # <<>> /\ heap' = Head(todo) /\ todo' = Tail(todo)
Next == Push \/ Pop \/ \E from, to \in 1..3 : Shift(from, to)
Spread == heap[3] < 2
====
\* A function and a queue do not make processes and messages.
\* cfg: INIT Init NEXT Next INVARIANT Spread
\* run: check --explain
\* out: No processes or messages were found.
\* exit: 12
