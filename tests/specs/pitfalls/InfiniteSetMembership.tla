---- MODULE InfiniteSetMembership ----
\* Membership in Nat, Int, STRING, Seq(S) and their differences is decided without enumerating.
EXTENDS Integers, Sequences
VARIABLE x
Numbers == {-100000, -1, 0, 1, 100000}
Lists == {<<>>, <<1>>, <<2, 1, 2, 1, 2, 1, 2, 1>>, <<1, 3>>, [k \in 1..2 |-> k]}
Keep(tag, From, S) == \E v \in From : v \in S /\ x = <<tag, v>>
Init == \/ Keep(1, Numbers, Nat)
        \/ Keep(2, Numbers, Int)
        \/ Keep(3, Numbers, Nat \ {0})
        \/ Keep(4, Numbers, Int \ Nat)
        \/ Keep(5, Numbers, Nat \cup {-1})
        \/ Keep(6, Numbers, {n \in Int : n % 2 = 1})
        \/ Keep(7, Lists, Seq({1, 2}))
        \/ Keep(8, {"", "word"}, STRING)
        \/ Keep(9, Numbers, Nat \cap (-1..1))
Next == UNCHANGED x
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":26,
