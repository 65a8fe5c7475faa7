---- MODULE Json ----
ToJson(value) == NATIVE
ToJsonArray(value) == NATIVE
ToJsonObject(value) == NATIVE

JsonDeserialize(file) == NATIVE
ndJsonDeserialize(file) == NATIVE

\* These two write only when writes are allowed.
JsonSerialize(file, value) == NATIVE
ndJsonSerialize(file, value) == NATIVE
====
