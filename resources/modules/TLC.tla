---- MODULE TLC ----
key :> value == NATIVE
f @@ g == NATIVE
Permutations(S) == NATIVE
SortSeq(s, Less(_, _)) == NATIVE
ToString(value) == NATIVE
Any == NATIVE
RandomElement(S) == NATIVE

Print(shown, value) == NATIVE
PrintT(shown) == NATIVE
Assert(condition, message) == NATIVE

JavaTime == NATIVE
TLCGet(key) == NATIVE
TLCSet(key, value) == NATIVE
TLCEval(value) == NATIVE
====
