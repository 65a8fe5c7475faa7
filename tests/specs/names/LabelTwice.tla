---- MODULE LabelTwice ----
VARIABLE n
Pair == <<part :: 1, part :: 2>>
Init == n = Pair!part
Next == UNCHANGED n
One == n = 1
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT One
\* err: the label part is used twice in one definition
\* exit: 150
