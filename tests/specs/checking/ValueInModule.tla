---- MODULE ValueInModule ----
CONSTANT Max = 3
Small ==
    /\ Max = 3
    \A n \in {1} : n = 1
====
\* run: parse
\* err: its value goes in the model's .cfg file
\* err: put `/\` before it
\* exit: 150
