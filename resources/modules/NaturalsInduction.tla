---- MODULE NaturalsInduction ----
EXTENDS Integers

LOCAL Unfolded(f, numbers, first, start, Step(_, _)) == [n \in numbers |-> IF n # first THEN Step(f[n - 1], n) ELSE start]

NatInductiveDefHypothesis(f, start, Step(_, _)) == f = CHOOSE g : g = Unfolded(g, Nat, 0, start, Step)
NatInductiveDefConclusion(f, start, Step(_, _)) == f = Unfolded(f, Nat, 0, start, Step)
FiniteNatInductiveDefHypothesis(f, start, Step(_, _), first, last) ==
    f = CHOOSE g : g = Unfolded(g, first..last, first, start, Step)
FiniteNatInductiveDefConclusion(f, start, Step(_, _), first, last) == f = Unfolded(f, first..last, first, start, Step)
====
