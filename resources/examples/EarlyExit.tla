---- MODULE EarlyExit ----
\* Two writers add a line to a log, under a lock. A write can fail.
EXTENDS Naturals

(* --algorithm EarlyExit
variables holder = "nobody", written = {};

process writer \in {"ann", "bob"}
begin
  Lock:
    await holder = "nobody";
    holder := self;
  Write:
    either
      written := written \cup {self};
    or
      \* The disk is full: give up.
      goto Done;
    end either;
  Unlock:
    holder := "nobody";
end process;
end algorithm; *)

OneAtATime == ~(pc["ann"] = "Write" /\ pc["bob"] = "Write")
====
