---- MODULE Folds ----
\* With x1, x2, ... as Pick takes them from what is left: Op(Map(x1), Op(Map(x2), ... base)).
MapThenFoldSet(Op(_, _), base, Map(_), Pick(_), S) ==
    LET RECURSIVE Over(_)
        Over(rest) == IF rest = {} THEN base ELSE LET next == Pick(rest) IN Op(Map(next), Over(rest \ {next}))
    IN  Over(S)
====
