---- MODULE TLCExt ----
LOCAL INSTANCE TLC

AssertEq(a, b) == IF a = b THEN TRUE ELSE PrintT("Assertion failed") /\ PrintT(a) /\ PrintT(b) /\ FALSE
AssertError(message, expression) == NATIVE

TLCGetOrDefault(key, default) == NATIVE
\* The register's value from before the change.
TLCGetAndSet(key, Combine(_, _), value, default) ==
    CHOOSE before \in {TLCGetOrDefault(key, default)} : TLCSet(key, Combine(before, value))

Trace == NATIVE
CounterExample == NATIVE
ToTrace(counterExample) == NATIVE

TLCModelValue(name) == NATIVE
TLCDefer(expression) == NATIVE
TLCNoOp(value) == value
PickSuccessor(condition) == NATIVE
TLCCache(expression, key) == NATIVE
TLCFP(value) == NATIVE
TLCEvalDefinition(name) == NATIVE
====
