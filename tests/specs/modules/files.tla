EXTENDS Json, CSV, IOUtils
Text(options) == [format |-> "TXT", charset |-> "UTF-8", openOptions |-> options]
JsonSerialize("out/a.json", [n |-> {1, 2}]) /\ ndJsonSerialize("out/b.ndjson", <<1, "two">>)
CSVWriteRecord([n |-> 1], "|", TRUE, "out/c.csv") /\ CSVWrite("%2$s|%1$s%%", <<1, "x">>, "out/d.csv")
Serialize("a", "out/e.txt", Text(<<"CREATE">>)).exitValue + Serialize("b", "out/e.txt", Text(<<"APPEND">>)).exitValue
IOSerialize({<<1, "a">>}, "out/f.bin", FALSE)

\* Without leave, nothing is written, and that is said once.
\* shell: tlastep-cli repl files.tla 2>&1 | grep -c allow-writes; test ! -e out
\* => 1

\* shell: tlastep-cli repl files.tla --allow-writes >/dev/null; cat out/c.csv out/d.csv
\* => n
\* => 1
\* => "x"|1%

\* shell: GREETING=hello tlastep-cli repl --extends Json,CSV,IOUtils
\* in: <<JsonDeserialize("out/a.json"), ndJsonDeserialize("out/b.ndjson")>>
\* => <<[n |-> <<1, 2>>], <<1, "two">>>>
\* in: <<CSVRead(<<"a", "b">>, "\\|", "out/d.csv"), CSVRecords("out/c.csv"), CSVRecords("none")>>
\* => <<<<[a |-> "\"x\"", b |-> "1%"]>>, 2, 0>>
\* in: <<Deserialize("out/e.txt", [format |-> "TXT"]).stdout, Deserialize("none", [format |-> "TXT"]).exitValue>>
\* => <<"ab", 1>>
\* in: <<IODeserialize("out/f.bin", FALSE), IOEnv.GREETING>>
\* => <<{<<1, "a">>}, "hello">>

\* shell: tlastep-cli eval --extends Json 'JsonDeserialize("out/c.csv")'
\* err: out/c.csv, line 1: this is not JSON
\* exit: 75

\* shell: tlastep-cli eval --allow-writes --extends IOUtils 'IOExec(<<"touch", "ran">>)'; test ! -e ran
\* err: a spec may not run programs
