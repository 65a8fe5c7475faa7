---- MODULE CallThenDone ----
(* --algorithm Endless
procedure Work() begin Inside: return; end procedure;
begin Loop: while TRUE do call Work(); goto Done; end while;
end algorithm *)
====
\* As in the official translation, this `goto Done` alone brings no Terminating.
\* shell: tlastep-cli translate CallThenDone.tla --stdout | grep -o '^[A-Za-z]* ==' | cut -d' ' -f1 | xargs
\* => vars Init Inside Work Loop Next Spec
\* shell: sed -i '4s/goto/Last: goto/' CallThenDone.tla && tlastep-cli translate CallThenDone.tla --stdout
\* out: Terminating ==
