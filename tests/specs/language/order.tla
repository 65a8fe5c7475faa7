\* CHOOSE takes the first in TLC's order, where text goes by its first appearance. People are shown the alphabet's.
CHOOSE s \in {"pear", "apple"} : TRUE            \* => "pear"
CHOOSE s \in {"apple", "pear"} : TRUE            \* => "pear"
{"pear", "apple"}                                \* => {"apple", "pear"}
ToString({"apple", "pear"})                      \* => "{\"pear\", \"apple\"}"
CHOOSE s \in {{1, 2}, {9}} : TRUE                \* => {9}
CHOOSE t \in {<<1, 1>>, <<2>>, 0 :> 5} : TRUE    \* => (0 :> 5)
CHOOSE b \in BOOLEAN : TRUE                      \* => FALSE
