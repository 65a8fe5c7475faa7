---- MODULE Fuzz ----
EXTENDS Integers
CONSTANT C(_), _ ++ _
VARIABLE v
---- MODULE In ----
CONSTANT K
D(x) == l(x) :: K
====
I(k) == INSTANCE In WITH K <- k
RECURSIVE R(_)
R(n) == CASE n = \h0 -> "a\n" [] OTHER -> R(n - 1)
f[<<a, b>> \in Nat \X Nat] == [f EXCEPT ![a, b].c = @]
H(G(_)) == {G(x) : x \in {y \in 1..2 : CHOOSE z : z}}
A == /\ v' = H(LAMBDA x : [r |-> I(1)!D(x)])
     /\ \/ ∃ x ∈ [r : Int] : LET w == x IN ENABLED <<w>>_v
        \/ IF A!1 THEN 1.5 ELSE UNCHANGED v
THEOREM T == ASSUME NEW x \in Nat PROVE [][A]_v /\ WF_v(A)
<1>1. PICK y : y BY DEF A
<1> QED BY <1>1
====
