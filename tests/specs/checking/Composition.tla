---- MODULE Composition ----
\* cfg: INIT Init NEXT Next PROPERTY ByThree
\* out: 3 distinct states
EXTENDS Integers, TLC
ASSUME TLCGet("-Dtlc2.tool.impl.Tool.cdot") = "true"
VARIABLE x
Add(k) == x' = (x + k) % 9
Init == x = 0
Next == Add(1) \cdot Add(2)
ByThree == [][Add(2) \cdot Add(1)]_x
====
