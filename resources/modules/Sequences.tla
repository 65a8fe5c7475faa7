---- MODULE Sequences ----
Seq(S) == NATIVE
Len(s) == NATIVE
s \o t == NATIVE
Append(s, e) == NATIVE
Head(s) == NATIVE
Tail(s) == NATIVE
SubSeq(s, from, to) == NATIVE
SelectSeq(s, Keep(_)) == NATIVE
====
