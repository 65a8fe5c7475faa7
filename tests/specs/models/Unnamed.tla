---- MODULE Unnamed ----
\* With no config and no Init and Next, success must not pass for a check of the states.
\* err: only the assumptions were checked
VARIABLE x
Begin == x = 0
Step == x' = x
====
