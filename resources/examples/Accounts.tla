---- MODULE Accounts ----
\* Money moves between two accounts, a coin at a time.
EXTENDS Integers

VARIABLE balance

Owners == {"ann", "bob"}
Other(o) == IF o = "ann" THEN "bob" ELSE "ann"

Init == balance = [ann |-> 3, bob |-> 1]

Pay(o) ==
    /\ balance[o] > 0
    /\ balance' = [balance EXCEPT ![o] = @ - 1, ![Other(o)] = @ + 1]

Next == \E o \in Owners : Pay(o)

\* Replace each TRUE with a claim about balance["ann"] and balance["bob"].
NoDebt == TRUE

NoLeak == TRUE
====
