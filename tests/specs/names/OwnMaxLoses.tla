---- MODULE OwnMaxLoses ----
EXTENDS Naturals
VARIABLE n
Max(S) == 0
INSTANCE FiniteSetsExt
Init == n = 0
Next == n' = Max({1, 2})
Small == n < 3
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Small
\* out: No error was found
\* err: warning: Max of the module FiniteSetsExt clashes with the one of OwnMaxLoses
