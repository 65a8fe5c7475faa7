\* Strings and sequences, with TLC's answers.
\* run: repl --strict
<<"" \in STRING, "abc" \in STRING>>                               \* => <<TRUE, TRUE>>
"a\"b"                                                            \* => "a\"b"
"back\\slash"                                                     \* => "back\\slash"
"tab\tline\nreturn\rfeed\f"                                       \* => "tab\tline\nreturn\rfeed\f"
"(* not a comment *)"                                             \* => "(* not a comment *)"
<<Len(""), Len("four")>>                                          \* => <<0, 4>>
"ab" \o "" \o "cd"                                                \* => "abcd"
"ab" \o "c" = "abc"                                               \* => TRUE
Tail("abc")                                                       \* => "bc"
<<Len(<<>>), Len(<< <<>> >>), Len([n \in 1..4 |-> 0]), Len([n \in {} |-> 0])>>  \* => <<0, 1, 4, 0>>
<<Head(<<7>>), Head([n \in 1..2 |-> n + 4])>>                     \* => <<7, 5>>
<<Tail(<<7>>), Tail(<<7, 8, 9>>)>>                                \* => <<<<>>, <<8, 9>>>>
Append(<<>>, <<>>)                                                \* => <<<<>>>>
Append([n \in 1..2 |-> n], 3)                                     \* => <<1, 2, 3>>
<<1>> \o <<2, 3>> \circ <<4>>                                     \* => <<1, 2, 3, 4>>
(1 :> "a") \o [n \in {1} |-> "b"]                                 \* => <<"a", "b">>
SubSeq(<<1, 2, 3, 4>>, 2, 3)                                      \* => <<2, 3>>
<<SubSeq(<<1, 2, 3>>, 1, 3), SubSeq(<<1, 2, 3>>, 3, 3)>>          \* => <<<<1, 2, 3>>, <<3>>>>
<<SubSeq(<<1, 2, 3>>, 4, 3), SubSeq(<<>>, 1, 0)>>                 \* => <<<<>>, <<>>>>
SubSeq([[n \in 1..3 |-> n] EXCEPT ![3] = 0], 2, 3)                \* => <<2, 0>>
SelectSeq(<<4, 1, 2, 4, 3>>, LAMBDA n : n % 2 = 0)                \* => <<4, 2, 4>>
<<SelectSeq(<<>>, LAMBDA n : TRUE), SelectSeq(<<1>>, LAMBDA n : FALSE)>>  \* => <<<<>>, <<>>>>
<< <<>> \in Seq({}), <<1>> \in Seq({}), <<2, 1, 2>> \in Seq({1, 2}) >>  \* => <<TRUE, FALSE, TRUE>>
<< <<<<1>>, <<>>>> \in Seq(Seq(Nat)), [n \in 1..2 |-> -n] \in Seq(Nat) >>  \* => <<TRUE, FALSE>>
