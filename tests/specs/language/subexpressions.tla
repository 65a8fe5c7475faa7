\* Parts of a definition, by position and by label.
Parts == /\ 1 < 2
         /\ third :: 3 = 4
         /\ \A k \in {5, 6} : each(k) :: k > 5
<<Parts!1, Parts!2!>>, Parts!third, Parts!3!1>>  \* => <<TRUE, 4, FALSE, {5, 6}>>
<<Parts!3!(6), Parts!each(5)>>                   \* => <<TRUE, FALSE>>
Scale(n) == LET twice(m) == 2 * m + n IN twice(1) + 7
<<Scale(3)!twice(10), Scale(3)!1!1>>             \* => <<23, 5>>
Sign(n) == CASE n < 0 -> "minus" [] OTHER -> "plus"
<<Sign(1)!1!1, Sign(1)!2!2>>                     \* => <<FALSE, "plus">>
Parts!4                                          \* error: no part 4
Parts!missing                                    \* error: no label or LET definition missing
\* As an operator, a name takes the arguments that its steps leave out.
Both(Op(_, _)) == Op(3, 10)
Above(n) == \E k \in {1} : k > n
<<Both(Scale!twice), Both(Above!@), Both(Above!@!>>)>>  \* => <<23, TRUE, 3>>
Both(Parts!each)                                 \* error: an operator of 2 arguments
