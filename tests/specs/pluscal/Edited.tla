---- MODULE Edited ----
EXTENDS Integers
(* --algorithm count
variables n = 0;
define Small == n < 2 end define;
begin
  Add: n := n + 1;
end algorithm *)
====
\* cfg: SPECIFICATION Spec INVARIANT Small
\* shell: cp Edited.tla A.tla; tlastep-cli translate A.tla; sed -i '5s/2/1/' A.tla; tlastep-cli translate A.tla --check
\* out: The translation is stale: `Small`
\* exit: 3
\* shell: cp Edited.tla A.tla; tlastep-cli translate A.tla; sed -i '3s/--/--fair /' A.tla; tlastep-cli translate A.tla --check
\* out: The translation is stale: `Spec`
\* exit: 3
\* shell: sed 's/$/\r/' Edited.tla | iconv -t UTF-16 >A.tla; tlastep-cli translate A.tla; iconv -f UTF-16 A.tla | grep -v $'\r$' | wc -l; tlastep-cli translate A.tla --check
\* => 0
\* => The translation is current.
\* shell: sed '7s/:=/=/' Edited.tla >A.tla; cp A.tla B.tla; tlastep-cli translate A.tla; echo $?; cmp A.tla B.tla
\* => 150
\* err: A.tla:7:10: error: expected `:=`, but found `=`
\* shell: sed '8a \\\\* BEGIN TRANSLATION' Edited.tla >A.tla; tlastep-cli translate A.tla
\* err: this translation has no end
\* exit: 150
\* shell: tlastep-cli translate Edited.tla; sed -i '7s/Add/Done/' Edited.tla; tlastep-cli check Edited.tla
\* err: Edited.tla:7:3: warning: the translation in the file is what runs, and the algorithm cannot be translated
