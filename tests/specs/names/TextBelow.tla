---- MODULE TextBelow ----
Text == "under"
below == 1
====
