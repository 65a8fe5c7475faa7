\* Variables in the console: the first state, steps, and choices among them. Each run is a new console.

\* run: repl
\* in: VARIABLES v, v
\* err: v is already defined on line 1
\* exit: 150

\* run: repl
\* in: VARIABLE v
\* in: v == 1
\* err: v is already defined on line 1
\* exit: 150

\* run: repl
\* in: k == 1
\* in: VARIABLE k
\* err: k is already defined on line 1
\* exit: 150

\* run: repl
\* in: VARIABLE v
\* in: f(v) == 1
\* err: v is already defined on line 1
\* exit: 150

\* run: repl
\* in: VARIABLE v
\* in: v + 1
\* err: v has no value yet
\* exit: 75

\* run: repl
\* in: VARIABLE v
\* in: {v}
\* err: v has no value yet
\* exit: 75

\* run: repl
\* in: VARIABLE v
\* in: v' = 1
\* err: there is no current state to take a step from
\* exit: 75

\* run: repl
\* in: VARIABLE v
\* in: v = 1
\* in: v'' = 2
\* in: v
\* => TRUE
\* => /\ v = 1
\* => 1
\* err: only a state expression can be primed, and this is an action (it has a prime)
\* exit: 150

\* run: repl
\* in: VARIABLE v
\* in: v = 1
\* in: ENABLED v'
\* => TRUE
\* => /\ v = 1
\* err: the precedences of `ENABLED` and `'` conflict
\* exit: 150

\* run: repl
\* in: VARIABLE v
\* in: v = 1
\* in: v' = v + TRUE
\* in: v
\* => TRUE
\* => /\ v = 1
\* => 1
\* err: expected an integer, but got the Boolean TRUE
\* exit: 75

\* run: repl
\* in: VARIABLE v
\* in: v = 4
\* in: v
\* => TRUE
\* => /\ v = 4
\* => 4

\* run: repl
\* in: VARIABLE v
\* in: v = 0
\* in: v' \in 0 .. 5
\* in: 3
\* in: v
\* => TRUE
\* => /\ v = 0
\* => 0: /\ v = 0
\* => 1: /\ v = 1
\* => 2: /\ v = 2
\* => 3: /\ v = 3
\* => 4: /\ v = 4
\* => 5: /\ v = 5
\* => TRUE
\* => /\ v = 3
\* => 3

\* run: repl
\* in: VARIABLE v
\* in: v = 8 \/ v = 9
\* in: 1
\* in: v
\* => 0: /\ v = 8
\* => 1: /\ v = 9
\* => TRUE
\* => /\ v = 9
\* => 9

\* run: repl
\* in: VARIABLE v
\* in: v = 10
\* in: \E d \in {1, 2} : v' = v + d
\* in: 1
\* in: v
\* => TRUE
\* => /\ v = 10
\* => 0: /\ v = 11
\* => 1: /\ v = 12
\* => TRUE
\* => /\ v = 12
\* => 12

\* run: repl
\* in: VARIABLE v
\* in: v = 1
\* in: v = 2
\* => TRUE
\* => /\ v = 1
\* => FALSE

\* run: repl
\* in: VARIABLE v
\* in: v = 1
\* in: v' \in {}
\* in: v
\* => TRUE
\* => /\ v = 1
\* => FALSE
\* => 1

\* run: repl
\* in: VARIABLES a, b
\* in: a = 1 /\ b = 2
\* in: a' = b /\ b' = a
\* in: <<a, b>>
\* => TRUE
\* => /\ a = 1
\* => /\ b = 2
\* => TRUE
\* => /\ a = 2
\* => /\ b = 1
\* => <<2, 1>>

\* run: repl
\* in: VARIABLES a, b
\* in: a = 1 /\ b = 2
\* in: a' = 5
\* in: <<a, b>>
\* => TRUE
\* => /\ a = 1
\* => /\ b = 2
\* => TRUE
\* => <<1, 2>>

\* run: repl
\* in: VARIABLE v
\* in: v = 0
\* in: Up == v < 1 /\ v' = v + 1
\* in: Down == 0 < v /\ v' = v - 1
\* in: <<ENABLED Up, ENABLED Down>>
\* => TRUE
\* => /\ v = 0
\* => <<TRUE, FALSE>>

\* run: repl
\* in: VARIABLE v
\* in: v = 0
\* in: Up == v < 1 /\ v' = v + 1
\* in: Down == 0 < v /\ v' = v - 1
\* in: Up
\* in: <<ENABLED Up, ENABLED Down>>
\* => TRUE
\* => /\ v = 0
\* => TRUE
\* => /\ v = 1
\* => <<FALSE, TRUE>>

\* run: repl
\* in: VARIABLE v
\* in: Bump(w) == w' = w + 1
\* in: v = 5
\* in: Bump(v)
\* in: v
\* => TRUE
\* => /\ v = 5
\* => TRUE
\* => /\ v = 6
\* => 6

\* run: repl
\* in: VARIABLE v
\* in: v = 0
\* in: v' \in 1 .. 2 /\ v' = 2
\* in: v' = 7 /\ ENABLED (v' = 9)
\* in: v
\* => TRUE
\* => /\ v = 0
\* => TRUE
\* => /\ v = 2
\* => TRUE
\* => /\ v = 7
\* => 7

\* run: repl
\* in: VARIABLE v
\* in: v = {}
\* in: v' \subseteq {7}
\* in: 1
\* in: v
\* => TRUE
\* => /\ v = {}
\* => 0: /\ v = {}
\* => 1: /\ v = {7}
\* => TRUE
\* => /\ v = {7}
\* => {7}
