---- MODULE Bitwise ----
a & b == NATIVE
a | b == NATIVE
a ^^ b == NATIVE
\* Flips the bits up to the highest one that is set.
Not(a) == NATIVE
shiftR(a, places) == NATIVE
====
