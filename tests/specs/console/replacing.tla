\* A definition that is replaced is replaced for those that use it too, unless the new one needs the old.
Base == 1
Double == 2 * Base
Base == 5
Double               \* => 10
Base == Base + 1
Base                 \* => 6
Base == nonsense     \* error: unknown name nonsense
Base                 \* => 6
Len(s) == "mine"
Len(<<>>)            \* => "mine"
