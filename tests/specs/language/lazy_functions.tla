\* A lazy function keeps the values that its names had when it was made, and the arguments that it has not needed yet.
Adder(k, never) == [n \in Nat |-> IF n < 0 THEN never ELSE n + k]
adders == [k \in 1..3 |-> Adder(10 * k, 1 \div 0)]
<<adders[1][1], adders[3][1]>>                           \* => <<11, 31>>
[Adder(1, 0) EXCEPT ![5] = @ * 2][5]                     \* => 12
Above(Low(_)) == {n \in Int : n > Low(0)}
\A k \in 1..3 : k + 1 \in Above(LAMBDA z : z + k) /\ k \notin Above(LAMBDA z : z + k) \* => TRUE

\* A defined function is evaluated only where it is applied.
inverse == [n \in 0..2 |-> 6 \div n]
inverse[2]                                               \* => 3
fib[n \in Nat] == IF n < 2 THEN n ELSE fib[n - 1] + fib[n - 2]
fib[90]                                                  \* => 2880067194370816120
fib[-1]                                                  \* error: not in the function's domain

\* A row that is defined by its own earlier points.
pascal[r \in 0..6] == [c \in 0..r |-> IF c = 0 THEN 1 ELSE (pascal[r][c - 1] * (r - c + 1)) \div c]
pascal[6][3]                                             \* => 20
pascal[2]                                                \* => (0 :> 1 @@ 1 :> 2 @@ 2 :> 1)
