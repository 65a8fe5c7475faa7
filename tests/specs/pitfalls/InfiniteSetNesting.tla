---- MODULE InfiniteSetNesting ----
\* Function sets, power sets, record sets and products over infinite sets are tested by structure.
EXTENDS Integers, Sequences
VARIABLE x
Keep(tag, From, S) == \E v \in From : v \in S /\ x = <<tag, v>>
Mail == [id : Nat \ {0}, body : Seq(STRING)]
Init == \/ Keep(1, {<<0, 900>>, <<0, -1>>, <<0>>, <<0, 1, 2>>}, [1..2 -> Nat])
        \/ Keep(2, {{}, {0, 900}, {-1, 1}}, SUBSET Nat)
        \/ Keep(3, {[id |-> 1, body |-> <<"a">>], [id |-> 0, body |-> <<>>], [id |-> 1],
                    [id |-> 2, body |-> <<>>, more |-> 0]}, Mail)
        \/ Keep(4, {<<1, -1>>, <<-1, 1>>, <<1, 1, 1>>}, Nat \X Int)
        \/ Keep(5, {<<>>, <<{1}, {}>>, <<{-1}>>}, Seq(SUBSET Nat))
        \/ Keep(6, {[a |-> 1], [a |-> -1], [b |-> 1]}, [{"a"} -> Nat])
        \/ Keep(7, {<<5>>, <<5, 6>>, <<>>}, [{1} -> Nat] \cup [1..2 -> Nat])
Next == UNCHANGED x
Inv == /\ x[1] = 2 => x[2] \subseteq Nat
       /\ x[1] = 3 => {x[2]} \subseteq Mail
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":10,
