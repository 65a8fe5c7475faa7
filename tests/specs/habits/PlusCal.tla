What someone who knows Python or Java writes in PlusCal. The first error must lead to the mend.

\* shell: bash algorithm.sh
\* in: process P \in 1..2 begin
\* in: A: if x > 0 then
\* in:  x := 1;
\* in: end process;
\* err: 8:1: error: the `if` on line 6 has no `end if` before this
\* err: Write `end if;` after its last statement.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: while x > 0 do
\* in:  x := 1;
\* err: 8:1: error: the `while` on line 6 has no `end while` before this
\* err: Write `end while;` after its last statement.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: while x > 0 do
\* in:  with i \in 1..2 do
\* in:  x := i;
\* in: end while;
\* err: 9:1: error: the `with` on line 7 has no `end with` before this
\* err: Write `end with;` after its last statement.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: process P = 1 begin
\* in: A: x := 1;
\* in: process Q = 2 begin
\* in: B: x := 1;
\* in: end process;
\* err: 7:1: error: the `process` on line 5 has no `end process` before this
\* err: Write `end process;` after its last statement.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: define
\* in:  I == x > 0
\* in: begin
\* in: A: x := 1;
\* err: 9:1: error: the `define` on line 5 has no `end define` before this
\* err: Write `end define;` after the last definition, and no `;` between definitions.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 0 then
\* in:  x := 1;
\* in: end;
\* err: 8:1: error: this `end` closes the `if` on line 6
\* err: Write `end if;`, or remove it if it is one too many.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 0 then
\* in:  x := 1;
\* in: endif;
\* err: 8:6: error:
\* err: Write two words: `end if`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: define
\* in:  I == got <= 1
\* in: end define;
\* in: process P \in 1..2
\* in: variables got = 0;
\* in: begin
\* in: A: got := 1;
\* in: end process;
\* err: 6:7: error: unknown name got; it is a variable of P, and `define` sees only the global ones
\* err: Move this definition below the `*)` that ends the algorithm's comment. There each process p has its own, got[p].
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: process Buyer \in {ann, bob} begin
\* in: A: x := 1;
\* in: end process;
\* err: 5:20: error: unknown name ann
\* err: For a string, write "ann". For a value of the model, declare `CONSTANT ann` above, and set ann = ann in the model.
\* out: status 150, errors 2.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 0:
\* in:  x := 1;
\* in: end if;
\* err: 6:12: error:
\* err: Write `if x > 0 then … end if;`, with no colon and no braces.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: while x > 0:
\* in:  x := 1;
\* in: end while;
\* err: 6:15: error:
\* err: Write `do` before the statements and `end while;` or `end with;` after them, with no colon and no braces.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 0 then x := 1; else: x := 2; end if;
\* err: 6:30: error:
\* err: `else` takes no colon.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 0
\* in:  x := 1;
\* in: end if;
\* err: 7:2: error:
\* err: Write `if x > 0 then … end if;`, with no colon and no braces.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if (x > 0) {
\* in:  x := 1;
\* in: }
\* err: 6:15: error:
\* err: Write `if x > 0 then … end if;`, with no colon and no braces.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: x += 1;
\* err: 6:6: error:
\* err: PlusCal has no `+=`. Write `x := x + …`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: x[1] -= 1;
\* err: 6:9: error:
\* err: PlusCal has no `-=`. Write `x[i] := x[i] - …`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: x++;
\* err: 6:5: error:
\* err: PlusCal has no `++`. Write `x := x + 1`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: x' = 1;
\* err: 6:5: error:
\* err: An algorithm needs no prime. Write `x := …`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x == 1 then skip; end if;
\* err: 6:9: error: `==` makes a definition, which cannot stand here
\* err: To compare, write `=`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 1 and y > 1 then skip; end if;
\* err: 6:13: error:
\* err: For "and", write `/\` in place of `and`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 1 or y > 1 then skip; end if;
\* err: 6:13: error:
\* err: For "or", write `\/` in place of `or`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: await x > 1 or y > 1;
\* err: 6:16: error:
\* err: For "or", write `\/` in place of `or`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 1 || y > 1 then skip; end if;
\* err: 6:13: error:
\* err: For "or", write `\/` in place of `||`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: await x > 1 && y > 1;
\* err: 6:16: error: `&&` does not join conditions in TLA+
\* err: For "and", write `/\` in place of `&&`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: await not x;
\* err: 6:14: error:
\* err: For "not", write `~` in place of `not`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 0 then skip;
\* in: else if x < 0 then skip;
\* in: else skip;
\* in: end if;
\* err: 10:1: error: the `if` on line 7 has no `end if` before this
\* err: Write `elsif` in place of `else if`, which opens a second `if`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 0 then skip;
\* in: elif x < 0 then skip;
\* in: end if;
\* err: 7:6: error:
\* err: Write `elsif` in place of `elif`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: for i in 1..3 do x := i; end for;
\* err: 6:8: error:
\* err: PlusCal has no `for`. Count with a variable in a `while`, or pick one element with `with i \in S do … end with;`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: while TRUE do break; end while;
\* err: 6:23: error:
\* err: PlusCal has no `break`. Put a label where it should go on, and `goto` that.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: pass;
\* err: 6:8: error:
\* err: Write `skip` to do nothing.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: process P \in 1..2
\* in: A: x := 1;
\* in: end process;
\* err: 6:1: error:
\* err: Write `begin` between the declarations and the first statement or label.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: A: x := 1;
\* err: 5:2: error:
\* err: Write `begin` between the declarations and the first statement or label.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: process P in 1..2 begin
\* in: A: x := 1;
\* in: end process;
\* err: 5:11: error:
\* err: Write `\in` in place of `in`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: process P begin
\* in: A: x := 1;
\* in: end process;
\* err: 5:11: error:
\* err: Each process needs an identifier that no other has. Write `P = 1`, or for several processes a set of them, as in `P \in 1..3`. If the others are known by strings, write `P = "P"`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: x := self;
\* err: 6:9: error: unknown name self
\* err: `self` is a process's own identifier, and is known only inside a `process`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: variables z := 0;
\* in: begin A: skip;
\* err: 5:1: error:
\* err: The order is: one list of `variables`, `define`, macros and procedures, and then the processes.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: process P = 1 variables z := 0;
\* in: begin A: skip; end process;
\* err: 5:27: error:
\* err: Write `z = 1` for one value, or `z \in 1..3` for a set of them.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: process P = 1 variables z = 0
\* in:  w = 1;
\* in: begin A: skip; end process;
\* err: 6:2: error:
\* err: Variables are declared after `variables`, with commas between them.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: variable z = 0;
\* err: 6:4: error:
\* err: Declare variables above the statements, and with no type: `variables x = 0, y = 0;`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: int z = 0;
\* err: 6:8: error:
\* err: Declare variables above the statements, and with no type: `variables x = 0, y = 0;`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: wait x > 0;
\* err: 6:9: error:
\* err: Write `await` to wait for a condition.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: IF x > 0 THEN x := 1; END IF;
\* err: 6:4: error:
\* err: A statement's words are in small letters: write `if`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: with i := 1 do x := i; end with;
\* err: 6:11: error:
\* err: Write `i = 1` for one value, or `i \in 1..3` for a set of them.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: x.append(1);
\* err: 6:12: error:
\* err: A value has no methods. Assign the new value, as in `s := Append(s, 1)`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: x := 1; // note
\* in:  y := 1;
\* err: 6:12: error:
\* err: A comment begins with `\*`, or stands between `(*` and `*)`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: # note
\* in: A: x := 1;
\* err: 6:1: error:
\* err: A comment begins with `\*`, or stands between `(*` and `*)`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: x, y := 1, 2;
\* err: 6:5: error:
\* err: To assign two variables at once, write `x := 1 || y := 2`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: x := [1, 2];
\* err: 6:11: error:
\* err: A sequence is written <<1, 2, 3>>, and a set {1, 2, 3}.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: procedure F() begin B: return 1; end procedure;
\* in: begin
\* in: A: call F();
\* err: 5:31: error:
\* err: `return` takes no value. Assign the result to a variable before it.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: I == x > 0
\* in: begin
\* in: A: skip;
\* err: 5:3: error:
\* err: A definition goes in a `define` block after the global variables, or outside the algorithm's comment.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: define
\* in:  I == x > 0;
\* in:  J == x > 1;
\* in: end define;
\* in: begin A: skip;
\* err: 7:2: error: the `define` on line 5 has no `end define` before this
\* err: Write `end define;` after the last definition, and no `;` between definitions.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh 'Max == 3'
\* in: begin
\* in: A: x := Max;
\* err: 6:9: error: unknown name Max; it is defined on line 8, and TLA+ needs a definition before its first use
\* err: An algorithm sees only the definitions above its comment, and those in its `define` block.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 0 then
\* in:      if y > 0 then
\* in:        x := 1;
\* in:    end if;
\* err: 10:1: error: the `if` on line 7 has no `end if` before this
\* err: Write `end if;` after its last statement.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 0 then skip; end if;
\* in: end if;
\* err: 7:1: error: this `end` closes the `algorithm` on line 3
\* err: Write `end algorithm;`, or remove it if it is one too many.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: define
\* in:  I == pc = A
\* in: end define;
\* in: begin
\* in: A: skip;
\* in: B: skip;
\* err: 6:12: error: unknown name A; it is a label
\* err: `pc` holds a label as a string: write "A".
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: define
\* in:  I == \A p \in P: TRUE
\* in: end define;
\* in: process P \in 1..2 begin
\* in: A: skip;
\* in: end process;
\* err: 6:16: error: unknown name P; it names a process's code, and is not a value
\* err: The processes of P are known as `1..2`. Write
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: define
\* in:  I == \A p \in ProcSet: TRUE
\* in: end define;
\* in: process P \in 1..2 begin
\* in: A: skip;
\* in: end process;
\* err: 6:16: error: unknown name ProcSet; it is defined on line 3, and TLA+ needs a definition before its first use
\* err: Move this definition below the `*)` that ends the algorithm's comment.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: begin
\* in: A: if x > 0 then skip; end if;
\* in: else skip; end if;
\* err: 7:1: error:
\* err: `else` and `elsif` go before the one `end if`, and `or` before `end either`.
\* out: status 150, errors 1.

\* shell: bash module.sh '(* --algorithm a { variables x = 0;'
\* in: { A: if x > 0 { x := 1 } } } *)
\* err: 4:9: error:
\* err: In an algorithm with braces, what follows `if` stands in parentheses.
\* out: status 150, errors 1.

\* shell: bash module.sh '(* --algorithm a { variables x = 0;'
\* in: { A: while (x > 0) { x := 1;  } *)
\* err: 4:33: error:
\* err: A `{` above has no `}`.
\* out: status 150, errors 1.

\* shell: bash module.sh '(* --algorithm a { variables x = 0;'
\* in: { A: if (x > 0) then x := 1; } } *)
\* err: 4:17: error:
\* err: Remove the `then`. An algorithm has braces throughout, or `begin`, `then`, `do` and `end`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh
\* in: process P \in 1..2 begin
\* in: A: while (x > 0) { x = x - 1; y++; }
\* in: end process;
\* in: process Q = 3 begin B: skip; end process;
\* err: expected `do`, but found `{`
\* not: has no `end process`
\* out: status 150, errors 1.

\* shell: bash algorithm.sh 'Few == \A k \in P : eaten[k] < 3'
\* in: process P \in 1..2 variables eaten = 0; begin A: skip; end process;
\* err: P takes 1 argument, but is given none; it is the action of a process, and not a value
\* err: The processes of P are known as `1..2`. Write one of them, or speak of them all with `\A p \in 1..2 : …`.
\* out: status 150, errors 1.

\* shell: bash algorithm.sh 'Few == pc[Q] # "Done"'; echo 'SPECIFICATION Spec INVARIANT Few' >M.cfg; tlastep-cli check M.tla
\* in: process Q = 3 begin A: skip; end process;
\* err: It uses Q, which is an action: it is about a step, and not about one state. Write what identifies the process, `3`.
\* exit: 151

\* shell: bash algorithm.sh; echo 'SPECIFICATION Spec' >M.cfg; tlastep-cli check M.tla
\* in: process P \in {"a", "b"} begin A: skip; end process;
\* in: process Q = 1 begin B: skip; end process;
\* err: cannot compare
\* err: These identifiers must be of one kind: all numbers, or all strings.
\* exit: 75

\* shell: bash algorithm.sh; echo 'SPECIFICATION Spec CHECK_DEADLOCK FALSE' >M.cfg; tlastep-cli check M.tla
\* in: process P \in 1..2 begin A: skip; end process;
\* in: process Q = 2 begin B: skip; end process;
\* err: 6:13: warning: the process on line 5 has the identifier 2 too, so only one of them can run

\* shell: bash algorithm.sh
\* in: process P = 1 begin A: skip; end process;
\* in: process Q begin B: skip; end process;
\* err: Write `Q = 2`

\* shell: bash algorithm.sh 'Few == pc["Q"] # "Done"'; echo 'SPECIFICATION Spec INVARIANT Few' >M.cfg; tlastep-cli check M.tla
\* in: process Q = 1 begin A: skip; end process;
\* err: Q is the name of a process's code, and not its key. Write what identifies the process, `1`.
\* not: Guards are read in order
\* exit: 75
