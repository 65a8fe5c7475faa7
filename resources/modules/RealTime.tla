---- MODULE RealTime ----
EXTENDS Reals
VARIABLE now

\* A v-changing A step comes after it has been enabled for at least `earliest`, and at most `latest`.
RTBound(A, v, earliest, latest) ==
    \EE waited :
        /\ waited = 0
        /\ [][waited' = IF (ENABLED <<A>>_v)' /\ ~<<A>>_v THEN waited + (now' - now) ELSE 0]_<<waited, v, now>>
        /\ [][A => waited >= earliest]_v
        /\ [](waited <= latest)

\* Time moves on without bound, in steps that leave v as it is.
RTnow(v) ==
    LET Tick == now' \in {later \in Real : now < later} /\ UNCHANGED v
    IN  now \in Real /\ [][Tick]_now /\ \A time \in Real : WF_now(Tick /\ time < now')
====
