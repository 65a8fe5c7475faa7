---- MODULE Stepped ----
EXTENDS Integers
CONSTANT Unit
Size == Unit
Twice == 2 * Size
====
