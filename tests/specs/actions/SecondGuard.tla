---- MODULE SecondGuard ----
EXTENDS Sequences
VARIABLES open, queue
Init == open = TRUE /\ queue = <<"job">>
Take(who, what) == /\ open
                   /\ queue # <<>>
                   /\ Head(queue) = what
                   /\ queue' = Tail(queue)
                   /\ UNCHANGED open
Next == \E what \in {"job", "mail"} : Take(1, what)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE

\* run: actions --state '/\ open = TRUE /\ queue = <<"job">>'
\* out: enabled  Take(1, "job")
\* out: disabled Take(1, "mail")
\* out: needs Head(queue) = what  (SecondGuard, line 7)
\* not: enabled  Take(1, "mail")

\* run: actions --state '/\ open = TRUE /\ queue = <<>>'
\* out: disabled Take(1, "job")
\* out: needs queue # <<>>  (SecondGuard, line 6)
\* not: enabled  Take(1, "job")
\* not: enabled  Take(1, "mail")
