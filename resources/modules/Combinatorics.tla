---- MODULE Combinatorics ----
EXTENDS Naturals

factorial[n \in Nat] == IF n < 2 THEN 1 ELSE factorial[n - 1] * n

\* One factor at a time, so that nothing on the way is much larger than the result.
choose(n, k) ==
    LET ways[i \in Nat] == IF i = 0 THEN 1 ELSE (ways[i - 1] * (n + 1 - i)) \div i
    IN  IF k > n /\ n >= 0 THEN 0 ELSE ways[IF 2 * k > n THEN n - k ELSE k]
====
