---- MODULE SequencesExtTheorems ----
EXTENDS Sequences, SequencesExt, Functions, Integers, WellFoundedInduction

StrictPrefixesDetermineDef(S, Body(_, _)) == WFDefOn(OpToRel(IsStrictPrefix, Seq(S)), Seq(S), Body)
StrictSuffixesDetermineDef(S, Body(_, _)) == WFDefOn(OpToRel(IsStrictSuffix, Seq(S)), Seq(S), Body)

LOCAL Unfolded(f, S, start, Step(_, _), Shorter(_)) == [s \in Seq(S) |-> IF Len(s) > 0 THEN Step(f[Shorter(s)], s) ELSE start]

TailInductiveDefHypothesis(f, S, start, Step(_, _)) == f = CHOOSE g : g = Unfolded(g, S, start, Step, Tail)
TailInductiveDefConclusion(f, S, start, Step(_, _)) == f = Unfolded(f, S, start, Step, Tail)
FrontInductiveDefHypothesis(f, S, start, Step(_, _)) == f = CHOOSE g : g = Unfolded(g, S, start, Step, Front)
FrontInductiveDefConclusion(f, S, start, Step(_, _)) == f = Unfolded(f, S, start, Step, Front)
====
