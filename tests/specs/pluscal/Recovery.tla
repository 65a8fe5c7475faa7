---- MODULE Recovery ----
(* --algorithm Slips
variables x = 0, y = 1 +;  \* error: expected an expression
process One = 1
begin
  A: x = 1;  \* error: expected `:=`
     if x > 0
       y := 2;  \* error: expected `then`
     end if;
  B: while TRUE do
       await;  \* error: expected an expression
     end while;
end process;
process Two 2  \* error: expected `=` or `\in`
begin
  C: skip;
end process;
process Three = 3
begin
  D: goto 4;  \* error: expected a label
end process;
end algorithm; *)
====
\* run: translate
\* exit: 150
