---- MODULE Cyrillic ----
\* ожидание ответа от сервера. ожидание ответа от сервера.
VARIABLE s
Init == s = "ожидание ответа от сервера"
Next == UNCHANGED s
====
\* A spec in Windows-1251 is read with no --encoding.
\* shell: iconv -f UTF-8 -t CP1251 Cyrillic.tla > old && mv old Cyrillic.tla && tlastep-cli actions Cyrillic.tla
\* out: ожидание ответа от сервера
