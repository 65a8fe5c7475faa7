\* Definitions in the console, and the input that it refuses. Each run is a new console.

\* run: repl
\* in: dbl(n) == n + n
\* in: dbl(dbl(3))
\* => 12

\* run: repl
\* in: k == 1
\* in: k == 2
\* in: k
\* => 2

\* run: repl
\* in: g == [i \in 0 .. 1 |-> [j \in 0 .. 1 |-> i < j]]
\* in: g[0][1]
\* => TRUE

\* run: repl
\* in: below(m) == \A i \in 0 .. 3 : i < m
\* in: below(4)
\* => TRUE

\* run: repl
\* in: Len(s) == 3
\* in: Len(0)
\* => 3

\* run: repl
\* in: 1 = 1 = TRUE
\* err: `=` is not associative
\* exit: 150

\* run: repl
\* in: 1 .. 2 .. 3
\* err: `..` is not associative
\* exit: 150

\* run: repl
\* in: TRUE /\ FALSE \/ TRUE
\* err: the precedences of `/\` and `\/` conflict
\* exit: 150

\* run: repl
\* in: nope
\* err: unknown name nope
\* exit: 150

\* run: repl
\* in: f(a, a) == a
\* err: a is already defined on line 1
\* exit: 150

\* run: repl
\* in: f(f) == 1
\* err: f is the name of the definition, so it cannot be a parameter too
\* exit: 150

\* run: repl
\* in: f() == 1
\* err: expected a name, but found `)`
\* exit: 150

\* run: repl
\* in: f(a) == a
\* in: f(1, 2)
\* err: f takes 1 argument, but is given 2
\* exit: 150

\* run: repl
\* in: k == 1
\* in: k(2)
\* err: k takes no arguments, but is given 1
\* exit: 150

\* run: repl
\* in: k == 1
\* in: f(k) == k
\* err: k is already defined on line 1
\* exit: 150

\* run: repl
\* in: k == 1
\* in: \A k \in {} : TRUE
\* err: k is already defined on line 1
\* exit: 150
