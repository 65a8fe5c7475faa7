\* Arguments are evaluated by need, and operators are values only as arguments.
First(a, b) == a
First(1, Head(<<>>))                      \* => 1
RECURSIVE Repeat(_, _)
Repeat(n, total) == IF n = 0 THEN total ELSE Repeat(n - 1, total + n)
Repeat(5000, 0)                           \* => 12502500
Twice(F(_), v) == F(F(v))
Twice(LAMBDA m : Twice(LAMBDA n : n * m, 1), 3) \* => 81
Apply(_ ** _, a, b) == a ** b
<<Apply(\cup, {1}, {2}), Apply(-, 5, 3), Apply(/\, TRUE, FALSE)>> \* => <<{1, 2}, 2, FALSE>>
a ^+ == a + 1
-. a == 100 - a
-(3^+)                                    \* => 96
LET RECURSIVE Even(_), Odd(_)
    Even(n) == n = 0 \/ Odd(n - 1)
    Odd(n) == n # 0 /\ Even(n - 1)
IN <<Even(10), Odd(10)>>                  \* => <<TRUE, FALSE>>
