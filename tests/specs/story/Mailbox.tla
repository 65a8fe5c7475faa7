---- MODULE Mailbox ----
EXTENDS Naturals, Sequences, TLC
(* --algorithm Mailbox {
  variables box = <<>>;
  process (Client \in 1..2) { Post: box := Append(box, self * 10) }
  process (Server = 0) variable sum = 0; {
    Serve: while (TRUE) { await box # <<>>; sum := sum + Head(box); box := Tail(box); assert sum # 20 }
  }
} *)
====
\* An algorithm's processes are no guess, and a failed assert has its slice too.
\* cfg: SPECIFICATION Spec CHECK_DEADLOCK FALSE
\* run: check --explain
\* out: An action fails in state 2: Failure of assertion
\* out: Processes: Client 1, Client 2 and Server.
\* out: Messages, as a guess: box. A queue
\* out: sends 20 (in flight)
\* not: pc[
\* exit: 14
