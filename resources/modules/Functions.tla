---- MODULE Functions ----
EXTENDS Integers, Folds

Range(f) == {f[key] : key \in DOMAIN f}
Pointwise(f, g, Op(_, _)) == [key \in DOMAIN f |-> Op(f[key], g[key])]

Restrict(f, keys) == [key \in keys |-> f[key]]
RestrictDomain(f, Keep(_)) == Restrict(f, {key \in DOMAIN f : Keep(key)})
RestrictValues(f, Keep(_)) == Restrict(f, {key \in DOMAIN f : Keep(f[key])})
IsRestriction(part, whole) == \A key \in DOMAIN part : key \in DOMAIN whole /\ part[key] = whole[key]

\* What f never yields is mapped to the first element of S.
Inverse(f, S, T) == LET images == Range(f) IN [image \in T |-> CHOOSE key \in S : image \notin images \/ f[key] = image]
AntiFunction(f) == [image \in Range(f) |-> CHOOSE key \in DOMAIN f : f[key] = image]

IsInjective(f) == NATIVE
Injection(S, T) == {f \in [S -> T] : IsInjective(f)}
Surjection(S, T) == {f \in [S -> T] : T \subseteq Range(f)}
Bijection(S, T) == {f \in [S -> T] : IsInjective(f) /\ T \subseteq Range(f)}
ExistsInjection(S, T) == \E f \in [S -> T] : IsInjective(f)
ExistsSurjection(S, T) == \E f \in [S -> T] : T \subseteq Range(f)
ExistsBijection(S, T) == \E f \in [S -> T] : IsInjective(f) /\ T \subseteq Range(f)

\* From the first key to the last, each value meets the result so far as Op(value, result).
FoldFunctionOnSet(Op(_, _), base, f, keys) == NATIVE
FoldFunction(Op(_, _), base, f) == NATIVE
SumFunctionOnSet(f, keys) == FoldFunctionOnSet(LAMBDA value, sum : value + sum, 0, f, keys)
SumFunction(f) == SumFunctionOnSet(f, DOMAIN f)
====
