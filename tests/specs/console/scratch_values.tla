\* In the scratch dialect unlike values are unequal, and a large range is never listed.
{1 .. 3, IF FALSE THEN 6 ELSE 7, {}}                              \* => {7, {}, {1, 2, 3}}
42 = TRUE                                                         \* => FALSE
FALSE \in {0, 1}                                                  \* => FALSE
5 .. 4                                                            \* => {}
9 + 1 - 6                                                         \* => 4
10 - 4 - 3                                                        \* => 3
FALSE /\ 7                                                        \* => FALSE
~~TRUE                                                            \* => TRUE
- -5                                                              \* => 5
ENABLED TRUE                                                      \* => TRUE
ENABLED FALSE                                                     \* => FALSE
[i \in 0 .. 5 |-> i + 2][4]                                       \* => 6
\E a, b \in 1 .. 4 : a + b = 8                                    \* => TRUE
\A a, b \in 1 .. 2, d \in 0 .. 3 : a + b + d < 7                  \* => FALSE
123456789 \in 0 .. 2000000000                                     \* => TRUE
\E i \in 0 .. 2000000000 : i = 3                                  \* => TRUE
\E a, b \in 0 .. 2000000000 : a = 1 /\ b = 1                      \* => TRUE
\A a \in 0 .. 2000000000, b \in 1 .. 1000000000 : a < 2 \/ b < 3  \* => FALSE
1 + TRUE                                                          \* error: expected an integer, but got the Boolean TRUE
~3                                                                \* error: expected TRUE or FALSE, but got the integer 3
1 \in 2                                                           \* error: expected a set, but got the integer 2
IF 1 THEN 2 ELSE 3                                                \* error: expected TRUE or FALSE, but got the integer 1
[i \in 0 .. 2 |-> i][3]                                           \* error: the integer 3 is not in the function's domain, the set 0..2
4[1]                                                              \* error: expected a function, a sequence or a record, but got the integer 4
\A i \in 3 : TRUE                                                 \* error: expected a set, but got the integer 3
\E i \in {1} : i                                                  \* error: expected TRUE or FALSE, but got the integer 1
