\* An error shows where it is, the value at fault, and the calls that led there with their arguments.
Size(r) == r.size \* error: there is no field size in the record [length |-> 2]
Total(items, extra) == Size(items[1]) + extra
Total(<<[length |-> 2]>>, 3)
\* err: in Size([length |-> 2]) at call_chain.tla:3:24
\* err: in Total(<<[length |-> 2]>>, 3) at call_chain.tla:4:1
