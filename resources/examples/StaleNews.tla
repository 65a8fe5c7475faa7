---- MODULE StaleNews ----
\* A sensor sends numbered readings to a display. The network may
\* deliver them in any order, and more than once.
EXTENDS Naturals

(* --algorithm StaleNews
variables sent = 0, network = {}, shown = 0;

process sensor = "sensor"
begin
  Send:
    while sent < 3 do
      sent := sent + 1;
      network := network \cup {sent};
    end while;
end process;

process display = "display"
begin
  Receive:
    while TRUE do
      \* The message stays in the network, and so may come again.
      with reading \in network do
        shown := reading;
      end with;
    end while;
end process;
end algorithm; *)

\* A claim about every step: shown never goes down.
NeverGoesBack == [][shown' >= shown]_shown
====
