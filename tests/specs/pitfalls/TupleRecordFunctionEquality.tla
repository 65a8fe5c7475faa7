---- MODULE TupleRecordFunctionEquality ----
\* Tuples, records and functions with the same mapping are one value, and so one state.
EXTENDS Naturals, Sequences, TLC
VARIABLES s, r, e
Seqs == << <<2, 4>>, [k \in 1..2 |-> 2 * k], 2 :> 4 @@ 1 :> 2, Tail(<<0, 2, 4>>),
           Append([k \in {1} |-> 2], 4), SubSeq([[k \in 1..3 |-> 2] EXCEPT ![3] = 4], 2, 3),
           [k \in 2..3 |-> 2 * k - 2] >>
Recs == << [p |-> 1, q |-> 2], [q |-> 2, p |-> 1], "q" :> 2 @@ "p" :> 1,
           [k \in {"p", "q"} |-> IF k = "p" THEN 1 ELSE 2], [p |-> 2, q |-> 1] >>
Nones == << <<>>, [k \in {} |-> 1], [k \in 3..2 |-> 1], Tail(<<1>>) >>
Init == s = Seqs[1] /\ r = Recs[1] /\ e = Nones[1]
Next == \/ \E i \in DOMAIN Seqs : s' = Seqs[i] /\ UNCHANGED <<r, e>>
        \/ \E i \in DOMAIN Recs : r' = Recs[i] /\ UNCHANGED <<s, e>>
        \/ \E i \in DOMAIN Nones : e' = Nones[i] /\ UNCHANGED <<s, r>>
Inv == r["p"] + r.q = 3 /\ Len(e) = 0 /\ (s = <<2, 4>> <=> 1 \in DOMAIN s)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":4,
