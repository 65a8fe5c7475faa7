What someone who knows Python or Java writes in TLA+. The first error must lead to the mend.

\* shell: bash module.sh
\* in: Buy ==
\* in:   x >= 1
\* in:   x' = x - 1
\* in:   y' = y
\* err: 6:3: error: nothing joins this line to the one above
\* err: Begin each line of the definition with `/\` for "and", or with `\/` for "or", all in one column.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: Init == x = 0, y = 2
\* err: 4:14: error:
\* err: Conditions are joined with `/\` for "and", or `\/` for "or", and not with a comma.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: Init == x = 0; y = 2
\* err: 4:14: error: the character `;` cannot stand outside a string or a comment
\* err: Join two conditions with `/\`. At the end of a definition, write nothing.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: I == x >= 0 && y >= 0
\* err: 4:13: error: `&&` does not join conditions in TLA+
\* err: For "and", write `/\` in place of `&&`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: I == x = 0 & y = 0
\* err: 4:12: error: `&` does not join conditions in TLA+
\* err: For "and", write `/\` in place of `&`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: Init == x = [p \in {"ann"} |-> 1]
\* in: I == x[ann] > 0
\* err: 5:8: error: unknown name ann; did you mean the string "ann"?
\* err: A string needs its quotes. A field is read as r.ann or r["ann"].
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: Init == x = [ann |-> 1]
\* in: I == x[ann] > 0
\* err: 5:8: error: unknown name ann; did you mean the string "ann"?
\* err: A string needs its quotes. A field is read as r.ann or r["ann"].
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: Next == x' = 1 \/ x = 2 /\ UNCHANGED y
\* err: 4:25: error: the precedences of `\/` and `/\` conflict; add parentheses to say which comes first
\* err: To keep the "and" together, write `(x = 2 /\ UNCHANGED y)`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: Next == x' = 1
\* in:      \/ x = 2 /\ UNCHANGED y
\* err: 5:15: error: the precedences of `\/` and `/\` conflict; add parentheses to say which comes first
\* err: To keep the "and" together, write `(x = 2 /\ UNCHANGED y)`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == 1
\* in: Init:
\* in:   x = 0
\* err: 5:1: error:
\* err: A definition is written `Init == …`, with no colon and no braces.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x += 1
\* err: 4:9: error:
\* err: TLA+ has no `+=`. An action gives the next value, as in x' = x + 1.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x++
\* in: B == 1
\* err: 4:7: error: expected an expression after `++`
\* err: An action gives the next value, as in x' = x + 1.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x <> 0
\* err: 4:8: error:
\* err: For "not equal", write `#` or `/=`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x = None
\* err: 4:10: error: unknown name None
\* err: TLA+ has no value for nothing. Use a string such as "none", or declare `CONSTANT None`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == if x > 0 then 1 else 2
\* err: 4:9: error:
\* err: TLA+ writes this word in capitals: `IF`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == IF x > 0 THEN x' = 1
\* in: B == 1
\* err: 4:25: error: expected `ELSE` to go with the `IF` on line 4 after `1`
\* err: Every IF has an ELSE. In an action, `ELSE UNCHANGED x` leaves x as it is.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == IF x > 0: 1 ELSE 2
\* err: 4:14: error:
\* err: Write `IF c THEN a ELSE b`, with no colon and no braces.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == IF x > 0 THEN 1 ELIF x < 0 THEN 2 ELSE 3
\* err: 4:22: error:
\* err: Write `ELSE IF` in place of `ELIF`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x > 0 ? 1 : 2
\* err: 4:12: error: the character `?` cannot stand outside a string or a comment
\* err: For `c ? a : b`, write `IF c THEN a ELSE b`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x = [1, 2, 3]
\* err: 4:12: error:
\* err: A sequence is written <<1, 2, 3>>, and a set {1, 2, 3}.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x = []
\* in: B == 1
\* err: 4:10: error: expected an expression after `[]`
\* err: The empty sequence is written <<>>, and the empty set {}.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x = {"a": 1, "b": 2}
\* err: 4:16: error:
\* err: Braces make a set. A record is written [a |-> 1, b |-> 2].
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x = (1, 2)
\* err: 4:12: error:
\* err: A tuple is written <<1, 2>>. Conditions are joined with `/\`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x \in range(3)
\* err: 4:12: error: unknown name range
\* err: The numbers from 1 to n are written 1..n.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == len(x) > 0
\* err: 4:6: error: unknown name len
\* err: Len(s) of the module Sequences measures a sequence, and Cardinality(S) of FiniteSets a set.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x' = x.append(1)
\* err: 4:19: error:
\* err: A value has no methods. Pass it to an operator, as in Append(s, 1) or Len(s).
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x not in {1, 2}
\* err: 4:8: error:
\* err: For "not in", write `\notin`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == 0 <= x <= 3
\* err: 4:13: error: `<=` is not associative; add parentheses to say which comes first
\* err: Comparisons do not chain. Join them with `/\`, as in 0 <= x /\ x <= 3.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x ** 2
\* err: 4:8: error: unknown operator **
\* err: A power is written x ^ 2.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: // note
\* in: A == 1
\* err: 4:1: error:
\* err: A comment begins with `\*`, or stands between `(*` and `*)`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: # note
\* in: A == 1
\* err: 4:1: error:
\* err: A comment begins with `\*`, or stands between `(*` and `*)`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == 1 # the first one
\* in: B == 2
\* err: 4:14: error:
\* err: A comment begins with `\*`, or stands between `(*` and `*)`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: /* note */
\* in: A == 1
\* err: 4:1: error:
\* err: A comment begins with `\*`, or stands between `(*` and `*)`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == z' = 1
\* err: 4:6: error: unknown name z
\* err: Declare it above with `VARIABLE z`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A() == x' = 1
\* err: 4:3: error:
\* err: A definition with no parameters is written without parentheses.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: def F(a): a + 1
\* err: 4:1: error:
\* err: A definition needs no `def`: write `Double(n) == 2 * n`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: VARIABLE z = 0
\* err: 4:12: error:
\* err: VARIABLE only names it. Give it its first value in Init, as in `Init == z = 0`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: VARIABLES a b
\* err: 4:13: error:
\* err: Put a comma between `a` and `b`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: variables a, b
\* err: 4:1: error:
\* err: TLA+ writes this word in capitals: `VARIABLES`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == \A i \in 1..3 i > 0
\* err: 4:20: error:
\* err: A colon comes before the condition, as in `\A i \in S : i > 0`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == for i in 1..3: i > 0
\* err: 4:10: error:
\* err: TLA+ has no loops. `\A i \in S : P` says that P holds for every i, and `\E i \in S : P` for some i.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == UNCHANGED x, y
\* err: 4:17: error:
\* err: Several variables go in a tuple, as in UNCHANGED <<x, y>>.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x' = 1 /\ unchanged y
\* err: 4:26: error:
\* err: TLA+ writes this word in capitals: `UNCHANGED`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x' = [x EXCEPT [1] = 2]
\* err: 4:21: error:
\* err: Each change begins with `!`, as in [f EXCEPT ![k] = v].
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x \in 1...3
\* err: 4:13: error: unknown operator ...
\* err: A range has two dots, as in 1..3.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x' = 1
\* in: Spec == [][A]_vars
\* err: 5:15: error: unknown name vars
\* err: Define it above as the tuple of all the variables, as in `vars == <<x, y>>`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: import Sequences
\* err: 4:1: error:
\* err: Name the module after `EXTENDS`, straight below the header.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == max(x, y)
\* err: 4:6: error: unknown name max
\* err: Define it above its first use, as in `max(a, b) == IF a > b THEN a ELSE b`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: Init ==
\* in:   x = 0
\* in:   y = 0
\* err: 6:3: error: nothing joins this line to the one above
\* err: Begin each line of the definition with `/\` for "and", or with `\/` for "or", all in one column.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x' = 1
\* in: B == y' = 1
\* in: Next ==
\* in:   A
\* in:   B
\* err: 8:3: error: nothing joins this line to the one above
\* err: Begin each line of the definition with `/\` for "and", or with `\/` for "or", all in one column.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: Next == (x = 1 /\ y' = x[1] \/ x = 2)
\* err: 4:29: error: the precedences of `/\` and `\/` conflict; add parentheses to say which comes first
\* err: To keep the "and" together, write `(x = 1 /\ y' = x[1])`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: Next == x = 1 \/ y = 1
\* in:             /\ x = 2
\* err: 5:13: error: the precedences of `\/` and `/\` conflict; add parentheses to say which comes first
\* err: Write `(a /\ b) \/ c` or `a /\ (b \/ c)`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x +
\* in: B == 1
\* err: 4:8: error: expected an expression after `+`
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: Init ==
\* in:   x == 0
\* err: 4:6: error: expected an expression after `==`
\* err: To compare, write `=`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == z > 0
\* in: VARIABLE z
\* err: 4:6: error: unknown name z; it is declared only on line 5
\* err: Move that declaration above this line.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x[north] = 1
\* err: 4:8: error: unknown name north
\* err: For a string, write "north". For a value of the model, declare `CONSTANT north` above, and set north = north in the model.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x = north
\* err: 4:10: error: unknown name north
\* err: Define it above, or declare it as a variable or a CONSTANT; a value of the model needs that too. For a string, write "north".
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == x = 1 \\ y = 2
\* err: 4:13: error:
\* err: "And" is written `/\`, and "or" `\/`.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: A == {i \in 1..3 | i > 1}
\* err: 4:18: error: `|` does not join conditions in TLA+
\* err: For "or", write `\/`. For "such that", write a colon, as in {x \in S : x > 0}.
\* out: status 150, errors 1.

\* shell: bash module.sh
\* in: Safe == x[o] >= 0
\* err: To say it of every key, write `\A k \in DOMAIN x : … x[k] …`; with `\E`, of some key.
\* out: status 150, errors 1.

\* shell: bash module.sh 'CONSTANT S VARIABLE x'; echo 'CONSTANT S = {ann} INIT Init NEXT Next' >M.cfg; tlastep-cli check M.tla
\* in: Init == x = [s \in S |-> 0]
\* in: Next == x["ann"] = 0 /\ UNCHANGED x
\* err: The key ann is a value of the model, and not the string "ann".
\* not: Guards are read in order
\* exit: 75

\* shell: bash module.sh 'VARIABLE x'; echo 'INIT Init NEXT Next' >M.cfg; tlastep-cli check M.tla
\* in: Init == x = "shut"
\* in: Open == x = "shut" /\ x' = "open"
\* in: Shut == x = "open" /\ x = "shut"
\* in: Next == Open \/ Shut
\* err: 6:23: warning: Shut gives x no next value, and this only compares it
\* exit: 11

\* shell: tlastep-cli eval 'Len({1})'; tlastep-cli eval '{1} + 2'; tlastep-cli eval '{1} \cup 2'; tlastep-cli eval '<<1>> + 2'
\* err: The size of a set S is Cardinality(S)
\* err: S \cup {e} adds an element
\* err: The set of one element e is written {e}
\* err: The length of a sequence s is Len(s)
\* exit: 75

\* shell: bash module.sh
\* in: Enter(c) == x' = c
\* in: Next == Enter \/ Enter(c)
\* err: To take it for any member of a set S, write `\E e \in S : Enter(e)`.
\* err: To let c be any member of a set S, write `\E c \in S :` before this.
\* out: status 150, errors 2.

\* shell: bash module.sh 'CONSTANT Max VARIABLE x'; printf 'INIT Init\nNEXT Next\nINVARIANT Low\nMax = 3\n' >M.cfg; tlastep-cli check M.tla
\* in: Init == x = 0
\* in: Next == x' = x
\* in: Low == x < Max
\* err: M.cfg:4:1: error: Max is set here, under INVARIANT, which lists only names
\* err: Write CONSTANT before it, as in `CONSTANT Max = …`.
\* exit: 151
