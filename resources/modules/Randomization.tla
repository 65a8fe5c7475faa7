---- MODULE Randomization ----
RandomSubset(size, S) == NATIVE
RandomSetOfSubsets(count, meanSize, S) == NATIVE
TestRandomSetOfSubsets(count, meanSize, S) == NATIVE
====
