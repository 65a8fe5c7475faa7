---- MODULE SequencesExtForkTheorems ----
\* An older name of SequencesExtTheorems.
EXTENDS Sequences, SequencesExtFork, FunctionsFork, Integers
LOCAL Today == INSTANCE SequencesExtTheorems

StrictPrefixesDetermineDef(S, Body(_, _)) == Today!StrictPrefixesDetermineDef(S, Body)
StrictSuffixesDetermineDef(S, Body(_, _)) == Today!StrictSuffixesDetermineDef(S, Body)
TailInductiveDefHypothesis(f, S, start, Step(_, _)) == Today!TailInductiveDefHypothesis(f, S, start, Step)
TailInductiveDefConclusion(f, S, start, Step(_, _)) == Today!TailInductiveDefConclusion(f, S, start, Step)
FrontInductiveDefHypothesis(f, S, start, Step(_, _)) == Today!FrontInductiveDefHypothesis(f, S, start, Step)
FrontInductiveDefConclusion(f, S, start, Step(_, _)) == Today!FrontInductiveDefConclusion(f, S, start, Step)
====
