\* Connectives, quantifiers, CHOOSE, IF, CASE and LET, with TLC's answers.
\* run: repl --strict
<<TRUE /\ FALSE, TRUE \land TRUE, FALSE \/ FALSE, FALSE \lor TRUE>>  \* => <<FALSE, TRUE, FALSE, TRUE>>
<<~TRUE, \lnot FALSE, \neg ~TRUE>>                                \* => <<FALSE, TRUE, TRUE>>
<<FALSE => FALSE, FALSE => TRUE, TRUE => FALSE, TRUE => TRUE>>    \* => <<TRUE, TRUE, FALSE, TRUE>>
FALSE /\ 1 \div 0 = 0                                             \* => FALSE
TRUE \/ 1 \div 0 = 0                                              \* => TRUE
FALSE => 1 \div 0 = 0                                             \* => TRUE
~ 1 = 2                                                           \* => TRUE
~ FALSE /\ FALSE                                                  \* => FALSE
BOOLEAN                                                           \* => {FALSE, TRUE}
<<1 # 2, 1 /= 1, "a" # "A", TRUE # FALSE>>                        \* => <<TRUE, FALSE, TRUE, TRUE>>
\A n \in {} : FALSE                                               \* => TRUE
\E n \in {} : TRUE                                                \* => FALSE
\A m, n \in 1..3 : m + n < 6                                      \* => FALSE
\forall m \in 1..3 : \exists n \in m..3 : n = 3                   \* => TRUE
\E <<m, n>> \in {<<1, 2>>, <<4, 3>>} : m > n                      \* => TRUE
\E n \in 0..1 : 1 \div (1 - n) = 1                                \* => TRUE
\A m \in 1..2, n \in {} : FALSE                                   \* => TRUE
CHOOSE n \in 1..9 : n * n = 49                                    \* => 7
CHOOSE s \in SUBSET (1..3) : Cardinality(s) = 2 /\ 2 \notin s     \* => {1, 3}
CHOOSE <<m, n>> \in (1..3) \X (1..3) : m - n = 2                  \* => <<3, 1>>
(CHOOSE n \in {3, 1, 2} : n > 1) = (CHOOSE n \in 1..3 : n > 1)    \* => TRUE
IF 1 < 2 THEN "yes" ELSE 1 \div 0                                 \* => "yes"
1 + IF FALSE THEN 1 ELSE 2 * 3 + 4                                \* => 11
CASE FALSE -> 1 [] OTHER -> 2                                     \* => 2
CASE TRUE -> 1 [] 1 \div 0 = 0 -> 2                               \* => 1
LET a == 2 b == a * a IN a + b                                    \* => 6
LET bad == 1 \div 0 IN 7                                          \* => 7
LET K(a, b) == a IN K(1, Head(<<>>))                              \* => 1
LET RECURSIVE Gcd(_, _) Gcd(a, b) == IF b = 0 THEN a ELSE Gcd(b, a % b) IN Gcd(84, 36)  \* => 12
LET fact[n \in Nat] == IF n = 0 THEN 1 ELSE n * fact[n - 1] IN fact[10]  \* => 3628800
LET sum[n \in 0..3] == IF n = 0 THEN 0 ELSE n + sum[n - 1] IN sum  \* => (0 :> 0 @@ 1 :> 1 @@ 2 :> 3 @@ 3 :> 6)
LET a ++ b == 10 * a + b IN 1 ++ 2 ++ 3                           \* => 123
