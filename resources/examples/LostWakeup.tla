---- MODULE LostWakeup ----
\* A cook sleeps while there is no order. A waiter brings one, and
\* rings a bell, which wakes the cook only if the cook is asleep.

(* --algorithm LostWakeup
variables order = FALSE, asleep = FALSE, cooked = FALSE;

process cook = "cook"
begin
  Look:
    if ~order then
      Doze:
        asleep := TRUE;
      Wake:
        await ~asleep;
    end if;
  Cook:
    cooked := TRUE;
end process;

process waiter = "waiter"
begin
  Order:
    order := TRUE;
  Ring:
    asleep := FALSE;
end process;
end algorithm; *)

CooksToOrder == cooked => order
====
