---- MODULE Other ---- \* error: the module is named Other, but its file is Misnamed.tla
====
