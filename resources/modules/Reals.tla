---- MODULE Reals ----
\* As in TLC, a spec may mention these, but its model must replace the ones that it evaluates.
EXTENDS Integers

Real == "Reals"
a / b == CHOOSE quotient \in Real : a = b * quotient
Infinity == CHOOSE top : top \notin Real /\ \A r \in Real : r < top
====
