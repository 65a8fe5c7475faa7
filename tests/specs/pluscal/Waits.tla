---- MODULE Waits ----
EXTENDS Integers, Sequences
(* --algorithm Waits {
  variables free = FALSE, jobs = {};
  define { Ready == free }
  procedure Leave() { Out: skip }
  process (Clerk \in 1..2) variables mine = 0; {
    Wait: await mine > 0 \/ Ready
  }
  process (Boss = 3) {
    Pick: either { with (j \in jobs) { free := TRUE } } or { call Leave() }
  }
  process (Guest = 4) { Visit: skip }
} *)
====
\* cfg: SPECIFICATION Spec
\* run: check
\* err: Clerk 1 waits at Wait for mine > 0 \/ Ready. Clerk 2 waits at Wait for mine > 0 \/ Ready. Boss has run past the end of Leave(), which needs a `return`. Guest is done.
\* exit: 11
\* run: actions --json --state 'pc = <<"Wait", "Wait", "Pick", "Done">> /\ free = FALSE /\ jobs = {7} /\ stack = [p \in 1..4 |-> <<>>] /\ mine = <<0, 0>>'
\* out: "caption":"Boss: Pick › with j=7"
\* out: "caption":"Boss: Pick › call Leave()"
\* out: "text":"mine[self] > 0 \\/ Ready"
\* out: "algorithmLine":8
