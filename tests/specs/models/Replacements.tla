---- MODULE Replacements ----
\* A replacement reaches every use, also those inside itself, its helpers and a recursion.
\* run: check
\* cfg: CONSTANT Sum <- Tens
\* out: <<30, 30, 3, 3>>
\* not: warning
\* run: check
\* cfg: CONSTANT Sum <- ByHelper
\* out: <<300, 300, 3, 3>>
\* not: warning
\* run: check
\* cfg: CONSTANT count <- doubles
\* out: <<6, 6, 8, 3>>
\* not: warning
\* run: check
\* cfg: CONSTANT Sum <- Tens Sum = 1
\* out: <<30, 30, 3, 3>>
\* run: check --constant Sum=1
\* cfg: CONSTANT Sum <- Tens
\* out: <<1, 1, 3, 3>>
\* run: check
\* cfg: CONSTANT Three <- Four
\* out: <<6, 6, 3, 4>>
\* err: Four replaces Three and uses it
\* err: TLC will not take it
EXTENDS Integers, TLC
RECURSIVE Sum(_)
Sum(n) == IF n = 0 THEN 0 ELSE n + Sum(n - 1)
Tens(n) == IF n = 0 THEN 0 ELSE 10 + Sum(n - 1)
Rest(n) == Sum(n - 1)
ByHelper(n) == IF n = 0 THEN 0 ELSE 100 + Rest(n)
Apply(Op(_), n) == Op(n)
count[n \in 0..3] == n
doubles[n \in 0..3] == IF n = 0 THEN 1 ELSE 2 * count[n - 1]
Three == 3
Four == Three + 1
ASSUME PrintT(<<Sum(3), Apply(Sum, 3), count[3], Three>>)
====
