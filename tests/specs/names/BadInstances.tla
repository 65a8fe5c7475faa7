---- MODULE BadInstances ----
\* run: parse
\* exit: 150
VARIABLE v
---- MODULE Inner ----
CONSTANT Size
VARIABLE w
Get == <<Size, w>>
====
A == INSTANCE Inner WITH w <- v                        \* error: add WITH Size <- ...
B == INSTANCE Inner WITH w <- v, Size <- 1, Other <- 2 \* error: has no constant or variable Other
C == INSTANCE Inner WITH w <- v, Size <- v             \* error: the constant Size cannot be replaced by a state expression
D == INSTANCE Inner WITH w <- v, Size <- 1
E == D!Got                                             \* error: did you mean Get?
F == D                                                 \* error: is an instance of a module
G == INSTANCE Sequence                                 \* error: did you mean Sequences?
H == INSTANCE ShiViz                                   \* error: not supported
====
