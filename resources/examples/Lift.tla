---- MODULE Lift ----
\* A lift serves floors 1 to 3. Its door is "open" or "shut".
EXTENDS Naturals

VARIABLES floor, door

Init == floor = 1 /\ door = "shut"

\* Write your actions here, and join them with \/ in Next.

Next == UNCHANGED <<floor, door>>
====
