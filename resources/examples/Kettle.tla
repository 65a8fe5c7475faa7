---- MODULE Kettle ----
\* Somebody may switch a kettle on. Does the water then boil?

VARIABLE kettle

Init == kettle = "cold"

SwitchOn == kettle = "cold" /\ kettle' = "heating"

Boil == kettle = "heating" /\ kettle' = "boiled"

Pour == kettle = "boiled" /\ kettle' = "cold"

Next == SwitchOn \/ Boil \/ Pour

\* Start in Init. Each step is a Next step, or changes nothing.
Spec == Init /\ [][Next]_kettle

\* P ~> Q: whenever P is true, Q is true then or later.
WaterBoils == kettle = "heating" ~> kettle = "boiled"
====
