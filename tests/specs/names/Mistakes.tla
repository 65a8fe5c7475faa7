---- MODULE Mistakes ----
\* One run reports them all.
\* run: parse
\* exit: 150
EXTENDS Naturals
VARIABLE counter
Typo == countre + 1                  \* error: unknown name countre; did you mean counter?
Missing == Len(<<>>)                 \* error: defined in the module Sequences
Early == Late                        \* error: it is defined on line 10
Late == 1
Loop(n) == Loop(n)                   \* error: declare it first with RECURSIVE Loop(_)
Count == Late(1)                     \* error: Late takes no arguments, but is given 1
Shadow == \E counter \in {} : TRUE   \* error: counter is already defined on line 6
Primed == (counter' + 1)'            \* error: only a state expression can be primed
Next(v) == v' = 0
Through == Next(counter')            \* error: Next takes at most a state expression for v
Box == [](counter' = 0)              \* error: only in the form [][A]_v
Higher(F(_)) == F(1)
Wrong == Higher(Late)                \* error: an operator of 1 argument is needed here
Old == @ + 1                         \* error: only in the new value of an EXCEPT
Half == counter / 2                  \* error: integers are divided with \div
Reset == counter := 0                \* error: its next value with x' = e
ASSUME counter = 0                   \* error: an assumption must be constant
RECURSIVE Never(_)                   \* error: declared RECURSIVE, but never defined
====
