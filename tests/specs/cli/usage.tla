\* shell: tlastep-cli
\* err: Commands:
\* exit: 2

\* shell: tlastep-cli --version
\* out: tlastep-cli 0.

\* shell: tlastep-cli chekc Light.tla
\* err: chekc
\* exit: 2

\* shell: tlastep-cli check Light.tla --workers 0
\* err: --workers takes a whole number from 1
\* exit: 2

\* shell: tlastep-cli check Light.tla --max-memory lots
\* err: --max-memory takes a size
\* exit: 2

\* shell: tlastep-cli check Light.tla --constant Top
\* err: --constant takes NAME=EXPR
\* exit: 2

\* shell: tlastep-cli convert log --to pdf
\* err: --to takes itf|tlc|csv|html
\* exit: 2

\* shell: tlastep-cli parse None.tla
\* err: None.tla: error: cannot read the file
\* exit: 150

\* shell: tlastep-cli eval -- '-1 + 3'
\* => 2

\* shell: tlastep-cli eval --json --extends Bitwise,SequencesExt 'Last(<<6 & 3>>)'
\* => {"result":"success","value":"2"}

An input goes on while a bracket is open or an operator waits, and a bulleted list until an empty line.
\* shell: tlastep-cli repl
\* in: Both ==
\* in:     /\ TRUE
\* in:     /\ 1 = 2
\* in:
\* in: <<Both,
\* in:   1 +
\* in:   1>>
\* => <<FALSE, 2>>
