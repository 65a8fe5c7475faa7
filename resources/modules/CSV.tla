---- MODULE CSV ----
CSVRead(columns, delimiter, file) == NATIVE
CSVRecords(file) == NATIVE

\* These two append a line, and only when writes are allowed.
CSVWrite(template, values, file) == NATIVE
CSVWriteRecord(record, delimiter, withHeader, file) == NATIVE
====
