---- MODULE OlderLibrary ----
\* A spec may define a name that a community module has since come to pass on.
\* err: warning: Range is already defined in the module Functions
EXTENDS SequencesExt
Range(s) == "mine"
ASSUME Range(<<>>) = "mine" /\ ToSet(<<1>>) = {1}
====
