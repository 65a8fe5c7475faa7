---- MODULE FunctionsFork ----
\* The part of Functions that the proof system once had under this name.
LOCAL Whole == INSTANCE Functions

Restrict(f, keys) == Whole!Restrict(f, keys)
Range(f) == Whole!Range(f)
Inverse(f, S, T) == Whole!Inverse(f, S, T)
IsInjective(f) == Whole!IsInjective(f)
Injection(S, T) == Whole!Injection(S, T)
Surjection(S, T) == Whole!Surjection(S, T)
Bijection(S, T) == Whole!Bijection(S, T)
ExistsInjection(S, T) == Whole!ExistsInjection(S, T)
ExistsSurjection(S, T) == Whole!ExistsSurjection(S, T)
ExistsBijection(S, T) == Whole!ExistsBijection(S, T)
====
