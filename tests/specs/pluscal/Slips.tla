\* shell: t() { printf -- '---- MODULE A ----\n(* %s *)\n====\n' "$1" >A.tla; tlastep-cli translate A.tla; }; t '--algorithm a { variable x; { x := 1 x := 2 } }'; t '--algorithm a { variable x; { x := (1 + ) } }'; t '--algorithm a begin if TRUE then skip; end algorithm'; t '--algorithm a { variable x; { x := 1'; t '--algorithm a { macro m() { L: skip } { m() } }'; t '--algorithm a { macro m(v) { v := 1 } { m(1 + 1) } }'; t '--algorithm a { macro m() { m() } { m() } }'; t 'PlusCal options (fast) --algorithm a { { skip } }'; t 'nothing'
\* err: A.tla:2:41: error: expected `;`, but found `x`
\* err: A.tla:2:44: error: expected an expression
\* err: the `if` on line 2 has no `end if`
\* err: but found the end of the algorithm's comment
\* err: a macro cannot hold a label
\* err: the macro assigns to `v`
\* err: no macro `m` is defined above
\* err: `fast` is not a PlusCal option
\* err: the file has no PlusCal algorithm
\* exit: 150
\* shell: echo "--algorithm a { $(printf '{%.0s' {1..300})" >A.tla; tlastep-cli translate A.tla
\* err: nested more than 200 deep
\* exit: 152
\* shell: { echo '--algorithm a { macro m0(v) { print v }'; for n in {1..40}; do echo "macro m$n(v) { m$((n - 1))(v + v) }"; done; echo '{ m40(1) } }'; } >A.tla; tlastep-cli translate A.tla
\* err: the macros expand to more than
\* exit: 152
