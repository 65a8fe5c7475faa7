---- MODULE Refused ----
\* run: translate
(* --algorithm refused {
variables x = 0, y = 0;
procedure twice(a) { T: a := 1;
                        return }             \* error: the step has already assigned `a`
process (p = 1) variable x; {                \* error: the variable `x` is already declared
     y := 1;                                 \* error: every process and procedure begins with one
     while (y < 2) { y := y + 1 };           \* error: this `while` needs a label
  A: if (y = 2) { goto A };
     skip;                                   \* error: the `if` before it holds
  B: with (i \in {1}) { C: y := i };         \* error: a `with` cannot hold a label
  D: with (i \in {1}) { y := i;
                        y := 2 };            \* error: but a `with` cannot hold one
  E: call twice(1);
     skip;                                   \* error: it follows a `call`
  F: call twice();                           \* error: the wrong number of arguments
  G: call thrice();                          \* error: there is no procedure `thrice`
  G: skip;                                   \* error: is used twice
  H: z := 1;                                 \* error: `z` is not a variable
  I: y := 1 || y[1] := 2;                    \* error: assigns `y` twice
  J: return;                                 \* error: can only be in a procedure
  K: goto T                                  \* error: there is no label `T` here
} } *)
====
