---- MODULE RiverCrossing ----
\* A trader must ferry a fox, a goose and a sack of beans over a river.
\* The boat holds the trader and one load.

VARIABLES boat, near, far

Loads == {"fox", "goose", "beans"}

\* Can these loads be left on a bank with nobody watching?
Peaceful(loads) ==
    /\ ~({"fox", "goose"} \subseteq loads)
    /\ ~({"goose", "beans"} \subseteq loads)

Init ==
    /\ boat = "near"
    /\ near = Loads
    /\ far = {}

RowOver(cargo) ==
    /\ boat = "near"
    /\ cargo \subseteq near
    /\ Peaceful(near \ cargo)
    /\ boat' = "far"
    /\ near' = near \ cargo
    /\ far' = far \cup cargo

RowBack(cargo) ==
    /\ boat = "far"
    /\ cargo \subseteq far
    /\ Peaceful(far \ cargo)
    /\ boat' = "near"
    /\ near' = near \cup cargo
    /\ far' = far \ cargo

Cargoes == {{}} \cup {{load} : load \in Loads}

Next == \E cargo \in Cargoes : RowOver(cargo) \/ RowBack(cargo)

NothingIsEaten == near \cup far = Loads
====
