---- MODULE Nesting ----
\* cfg: INIT Init NEXT Next
\* run: check --json
\* exit: 152
\* err: a value nests deeper than the limit of 20000 levels
VARIABLE x
Init == x = <<>>
Wrap(v) == <<<<<<<<<<<<<<<<<<<<v>>>>>>>>>>>>>>>>>>>>
More(v) == Wrap(Wrap(Wrap(Wrap(Wrap(Wrap(Wrap(Wrap(Wrap(Wrap(v))))))))))
Next == x' = More(More(More(More(More(More(More(More(More(More(x))))))))))
====
