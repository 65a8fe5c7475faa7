---- MODULE DyadicRationals ----
\* Fractions [num |-> n, den |-> d] in lowest terms, where d is a power of two.
LOCAL INSTANCE Integers
LOCAL INSTANCE Sequences
LOCAL INSTANCE TLC

LOCAL Fraction(num, den) ==
    LET RECURSIVE Euclid(_, _)
        Euclid(a, b) == IF b = 0 THEN a ELSE Euclid(b, a % b)
        common == Euclid(num, den)
    IN  [num |-> num \div common, den |-> den \div common]

Zero == [num |-> 0, den |-> 1]
One == [num |-> 1, den |-> 1]
IsDyadicRational(p) == \E exponent \in 0..62 : p.den = 2 ^ exponent
Half(p) == Fraction(p.num, 2 * p.den)
Add(p, q) ==
    LET den == IF p.den > q.den THEN p.den ELSE q.den
    IN  IF p = Zero THEN q ELSE Fraction(p.num * (den \div p.den) + q.num * (den \div q.den), den)
PrettyPrint(p) == IF p \in {Zero, One} THEN ToString(p.num) ELSE ToString(p.num) \o "/" \o ToString(p.den)
====
