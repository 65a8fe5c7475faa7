---- MODULE Names ----
EXTENDS Integers
VARIABLE x
---- MODULE Dial ----
CONSTANT Size
Turn(k) == x' = (x + k) % Size
====
D(n) == INSTANCE Dial WITH Size <- n
Set(v) == x' = v
Leaf == /\ x >= 0
        /\ Set(5)
Bump(v) == v' = v + 1
Far(k) == x' = 100 * k
Init == x = 0
Next == \/ Leaf
        \/ Bump(x)
        \/ \E n \in {2, 3} : D(n)!Turn(5)
        \/ IF x > 0 THEN Set(1) ELSE Set(2)
        \/ x = 7 /\ \E k \in 1..2 : Far(k)
        \/ \E k \in 1..x : Far(k)
        \/ UNCHANGED x
====
\* run: actions --state x=0
\* out: enabled  Leaf
\* out: enabled  Bump(x)
\* out: enabled  D(2)!Turn(5)
\* out: enabled  D(3)!Turn(5)
\* out: enabled  Set(2)
\* out: enabled  Next line 21
\* out: disabled Set(1)
\* out: needs x > 0
\* out: disabled Far(k)
\* out: needs \E k \in 1..x
\* out: disabled Far(1)
\* out: needs x = 7
\* out: disabled Far(2)
\* not: Set(5)
\* run: actions --state x=1
\* out: disabled Set(2)
\* out: needs ~(x > 0)
