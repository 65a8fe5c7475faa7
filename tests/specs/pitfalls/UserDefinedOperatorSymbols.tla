---- MODULE UserDefinedOperatorSymbols ----
\* User-defined infix, prefix and postfix symbols have fixed precedence, associativity and synonyms.
EXTENDS Naturals
VARIABLE x
a ++ b == 10 * a + b
a ** b == a * b + 1
a \oplus b == 2 * a + b
a \prec b == a + 1 < b
-. a == 100 - a
a^+ == a + 1
a^# == 2 * a
Apply(_ // _, a, b) == a // b
Values == << 1 ++ 2 ++ 3, 1 ++ 2 ** 3, 1 (+) 2 \oplus 3, -3, -2 * 3, 9 - -98,
             2 * 3^+, (4^+)^#, Apply(++, 4, 2), LET a | b == a + b + 50 IN 1 | 2 >>
Init == x = 0
Next == \E i \in DOMAIN Values : x \prec 1 + 1 /\ x' = Values[i]
Inv == x \in {0, 123, 17, 11, 97, 94, 7, 8, 10, 42, 53}
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":11,
