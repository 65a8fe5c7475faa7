\* The expected values are TLC's.
EXTENDS VectorClocks
Log == <<[n |-> "b", at |-> [a |-> 2, b |-> 1]], [n |-> "a", at |-> [a |-> 2]], [n |-> "a", at |-> [a |-> 1]]>>
Ordered == CausalOrder(Log, LAMBDA e : e.at, LAMBDA e : e.n, LAMBDA at : DOMAIN at)
Ordered
    \* => <<[at |-> [a |-> 1], n |-> "a"], [at |-> [a |-> 2], n |-> "a"], [at |-> [a |-> 2, b |-> 1], n |-> "b"]>>
<<IsCausalOrder(Log, LAMBDA e : e.at), IsCausalOrder(Ordered, LAMBDA e : e.at)>>  \* => <<FALSE, TRUE>>
