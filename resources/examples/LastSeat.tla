---- MODULE LastSeat ----
\* Two customers want the last seat on a train.
EXTENDS Integers

(* --algorithm LastSeat
variables seats = 1, tickets = {};

process customer \in {"ann", "bob"}
begin
  Look:
    if seats > 0 then
      Book:
        seats := seats - 1;
        tickets := tickets \cup {self};
    end if;
end process;
end algorithm; *)

NotOverbooked == seats >= 0 /\ tickets # {"ann", "bob"}
====
