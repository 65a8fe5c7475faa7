---- MODULE InMemory ----
EXTENDS Integers, TLC
(* --algorithm Stock
variables items = 2, last;
define Enough == items >= 0 end define;
macro take(n) begin
  items := items - n \div n
end macro;
process Buyer \in {"a", "b"}
variables want = 1;
begin
  Look: await items > 0;
  Take: take(want);
        last := self;
        assert items >= 0;
end process;
end algorithm; *)
Early == items < 3
====
\* An error has its place in the algorithm, whether the translation is in the file or not.
\* cfg: SPECIFICATION Spec INVARIANT Early CHECK_DEADLOCK FALSE
\* run: check
\* out: No error was found
\* not: warning
\* shell: cp InMemory.tla kept && sed '4s/2/1/' kept >InMemory.tla && tlastep-cli check InMemory.tla
\* err: InMemory.tla:15:9: error: Failure of assertion: assert items >= 0
\* exit: 14
\* shell: sed '4s/2/1/' kept >InMemory.tla && tlastep-cli translate InMemory.tla && sed -i '2a\\' InMemory.tla && tlastep-cli check InMemory.tla
\* err: defaultInitValue is taken for a model value
\* err: InMemory.tla:16:9: error: Failure of assertion: assert items >= 0
\* exit: 14
\* shell: sed '10s/1/0/' kept >InMemory.tla && tlastep-cli check InMemory.tla
\* err: InMemory.tla:7:20: error:
\* err: in take(want) at InMemory.tla:13:9
\* exit: 75
\* shell: sed '10s/1/0/' kept >InMemory.tla && tlastep-cli translate InMemory.tla && tlastep-cli check InMemory.tla
\* err: InMemory.tla:7:20: error:
\* exit: 75
\* shell: sed '13s/want/wnat/; 18s/items/itmes/' kept >InMemory.tla && tlastep-cli check InMemory.tla
\* err: InMemory.tla:13:14: error:
\* err: InMemory.tla:18:10: error:
\* exit: 150
\* shell: sed '2s/, TLC//' kept >InMemory.tla && tlastep-cli parse InMemory.tla
\* err: InMemory.tla:15:9: error:
\* exit: 150
\* shell: sed '13s/Take/Look/' kept >InMemory.tla && tlastep-cli check InMemory.tla
\* err: InMemory.tla:13:3: error: the label `Look` is used twice
\* not: items is
\* exit: 150
