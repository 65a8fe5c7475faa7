---- MODULE Untranslated ----
\* cfg: SPECIFICATION Spec
\* exit: 151
\* err: has no TLA+ translation
(* --algorithm Untranslated { variable x = 0; { x := 1 } } *)
====
