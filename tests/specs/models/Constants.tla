---- MODULE Constants ----
EXTENDS Integers, TLC
CONSTANTS Value, Table(_)
Limit == 3
Step(n) == n + 1
Twice(n) == Step(Step(n))
Same(n) == n
ASSUME PrintT(<<Value, Table(1), Step(0)>>)
====
\* Any expression, a table, and a replacement that uses what it replaces.
\* run: check
\* cfg: CONSTANTS Value = <<-1, [k |-> m], Limit + 1>> Table(1) = one Table(2) = two Step <- Twice
\* out: <<<<-1, [k |-> m], 4>>, one, 2>>
\* run: check --constant Value=Limit
\* cfg: CONSTANTS Value = 0 Table <- Same
\* out: <<3, 1, 1>>
\* In a config, as in TLC, a bare name is a model value.
\* run: check
\* cfg: CONSTANTS Value = {Limit} Table <- Same
\* out: <<{Limit}, 1, 1>>
\* run: check
\* cfg: CONSTANTS Value = 1 Table <- Limit
\* exit: 151
\* err: Limit cannot replace Table
\* run: check
\* cfg: CONSTANTS Table <- Same
\* exit: 151
\* err: the constant Value has no value
\* run: check
\* cfg: CONSTANTS Value = 1 Table <- Same Same <- Step Step <- Same
\* exit: 151
\* err: replaced by itself
