\* What has no value, with TLC's answers.
\* run: repl --strict
5 % 0                           \* error: 5 % 0 is not defined: the right side must be positive
5 % (-2)                        \* error: 5 % -2 is not defined: the right side must be positive
0^0                             \* error: 0 ^ 0 is not defined
2^(-1)                          \* error: 2 ^ -1 is not defined
"a" < "b"                       \* error: expected an integer, but got the string "a"
1 = "1"                         \* error: cannot compare the integer 1 with the string "1"
TRUE = 1                        \* error: cannot compare the Boolean TRUE with the integer 1
{} = <<>>                       \* error: cannot compare the set {} with the sequence <<>>
1 \in {"a", "b"}                \* error: cannot compare the integer 1 with the string "b"
1 \in 2                         \* error: expected a set, but got the integer 2
TRUE /\ 3                       \* error: expected TRUE or FALSE, but got the integer 3
IF 0 THEN 1 ELSE 2              \* error: expected TRUE or FALSE, but got the integer 0
CASE 1 > 2 -> 1 [] 2 > 3 -> 2   \* error: no condition of this CASE is true, and it has no OTHER
CHOOSE n \in 1..3 : n > 3       \* error: CHOOSE finds no element of the set {1, 2, 3}
\E n \in Nat : n = 1            \* error: cannot list the elements of the set Nat, which is infinite
Cardinality(Nat)                \* error: cannot count the elements of the set Nat, which is infinite
Cardinality({1, "a"})           \* error: cannot compare the string "a" with the integer 1
UNION {1, 2}                    \* error: expected a set, but got the integer 1
DOMAIN {1}                      \* error: expected a function, but got the set {1}
[n \in {2, 4} |-> n][3]         \* error: the integer 3 is not in the function's domain, the set {2, 4}
[n \in Nat |-> n][-1]           \* error: the integer -1 is not in the function's domain, the set Nat
[a |-> 1].b                     \* error: there is no field b in the record [a |-> 1]
"abc"[1]                        \* error: expected a function, a sequence or a record, but got the string "abc"
Head("abc")                     \* error: expected a sequence, but got the string "abc"
Tail(<<>>)                      \* error: cannot take the Tail of the empty sequence
Len([n \in 2..3 |-> n])         \* error: expected a sequence, but got the function (2 :> 2 @@ 3 :> 3)
SubSeq(<<1, 2, 3>>, 0, 2)       \* error: SubSeq from 0 to 2 reaches outside the sequence <<1, 2, 3>>
SubSeq(<<1, 2, 3>>, 2, 4)       \* error: SubSeq from 2 to 4 reaches outside the sequence <<1, 2, 3>>
"ab" \o <<1>>                   \* error: expected a string, but got the sequence <<1>>
Assert(1 > 2, "meant to fail")  \* error: Assert failed: meant to fail
