---- MODULE Bridge ----
\* A bridge has one lane. Cars 1 and 2 come from the east, and car 3
\* from the west. Each crosses once.
EXTENDS Naturals

(* --algorithm Bridge
variables onBridge = {}, across = {};

process car \in 1..3
begin
  Start:
    skip;
end process;
end algorithm; *)
====
