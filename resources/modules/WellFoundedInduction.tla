---- MODULE WellFoundedInduction ----
\* A relation is a set of pairs <<smaller, larger>>.
EXTENDS NaturalsInduction

OpToRel(Less(_, _), S) == {<<a, b>> \in S \X S : Less(a, b)}
SetLessThan(top, R, S) == {e \in S : <<e, top>> \in R}
PreImage(Map(_), S, R) == OpToRel(LAMBDA a, b : <<Map(a), Map(b)>> \in R, S)
LexPairOrdering(major, minor, firsts, seconds) ==
    OpToRel(LAMBDA p, q : <<p[1], q[1]>> \in major \/ (p[1] = q[1] /\ <<p[2], q[2]>> \in minor), firsts \X seconds)
LexProductOrdering(R, S, length) ==
    OpToRel(LAMBDA s, t : \E i \in 1..length : <<s[i], t[i]>> \in R /\ \A j \in 1..(i - 1) : s[j] = t[j], [1..length -> S])

IsTransitivelyClosedOn(R, S) == \A c \in S : \A b \in SetLessThan(c, R, S) : SetLessThan(b, R, S) \subseteq SetLessThan(c, R, S)
TransitiveClosureOn(R, S) ==
    LET closed == {wider \in SUBSET (S \X S) : R \cap (S \X S) \subseteq wider /\ IsTransitivelyClosedOn(wider, S)}
    IN  {pair \in S \X S : \A wider \in closed : pair \in wider}
IsWellFoundedOn(R, S) == \A chain \in [Nat -> S] : \E i \in Nat : <<chain[i + 1], chain[i]>> \notin R

WFInductiveDefines(f, S, Body(_, _)) == f = [e \in S |-> Body(f, e)]
OpDefinesFcn(f, S, Body(_, _)) == f = CHOOSE g : WFInductiveDefines(g, S, Body)
WFInductiveUnique(S, Body(_, _)) == \A f, g : WFInductiveDefines(f, S, Body) => (WFInductiveDefines(g, S, Body) => f = g)
WFDefOn(R, S, Body(_, _)) ==
    \A f, g : \A e \in S : Body(f, e) = Body(g, e) \/ \E smaller \in SetLessThan(e, R, S) : f[smaller] # g[smaller]
====
