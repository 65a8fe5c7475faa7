---- MODULE Guards ----
\* A temporal formula is read from left to right, and no further than it needs.
\* cfg: SPECIFICATION Spec
\* run: check
\* cfg: PROPERTY ByConstant ByBoundName ByState UnderEventually ByChoice Recursive
\* not: warning
\* run: check
\* cfg: PROPERTY GuardedAndFalse
\* exit: 13
\* run: check
\* cfg: PROPERTY RecursiveAndFalse
\* exit: 13
\* run: check
\* cfg: PROPERTY Unguarded
\* err: Head
\* exit: 75
EXTENDS Integers, Sequences
VARIABLE q
Put(k) == Len(q) = k - 1 /\ q' = Append(q, k)
Clear == Len(q) = 2 /\ q' = <<>>
RECURSIVE Fair(_)
Fair(k) == IF k = 0 THEN WF_q(Clear) ELSE WF_q(Put(k)) /\ Fair(k - 1)
Spec == q = <<>> /\ [][Put(1) \/ Put(2) \/ Clear]_q /\ Fair(2)
Table == <<1, 2>>
ByConstant == Len(Table) > 2 => <>(Len(q) = Table[3])
ByBoundName == \A k \in 1..3 : k < 3 => []<>(Len(q) = Table[k])
ByState == [](q # <<>> => (Head(q) = 1 => <>(q = <<>>)))
UnderEventually == <>(q # <<>> => (Head(q) = 1 => []<>(q = <<>>)))
ByChoice == IF Len(Table) > 2 THEN <>(Len(q) = Table[3]) ELSE <>(q = Table)
RECURSIVE Reaches(_)
Reaches(k) == k < 0 \/ (<>(Len(q) = k) /\ Reaches(k - 1))
Recursive == Reaches(2)
OnlyDefined == [k \in 1..2 |-> <>(Len(q) = k)]
GuardedAndFalse == \A k \in 1..3 : k < 3 => <>[](Len(q) = Table[k])
RecursiveAndFalse == Reaches(3)
Unguarded == []<>(Head(q) = 1)
====
