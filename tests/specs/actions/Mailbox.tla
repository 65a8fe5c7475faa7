---- MODULE Mailbox ----
CONSTANT Peer
VARIABLES sent, seen
Init == sent = {} /\ seen = {}
Record(p) == seen' = seen \cup {p}
Send(p) == /\ p \notin sent
           /\ sent' = sent \cup {p}
           /\ UNCHANGED seen
Receive(q) == /\ q \notin seen
              /\ Record(q)
              /\ UNCHANGED sent
Sender == \E p \in Peer : Send(p)
Next == Sender \/ \E q \in sent : Receive(q)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* cfg: CONSTANT Peer = {a, b, c}

\* run: actions --state '/\ sent = {a, b} /\ seen = {a}'
\* out: enabled  Send(c)
\* out: enabled  Receive(b)
\* out: disabled Send(a)
\* out: needs p \notin sent  (Mailbox, line 6)
\* out: disabled Receive(a)
\* out: needs q \notin seen  (Mailbox, line 9)
\* not: enabled  Send(a)
\* not: enabled  Send(b)
\* not: enabled  Receive(a)
