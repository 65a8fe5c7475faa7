\* The expected values are TLC's.
EXTENDS IOUtils
<<atoi("42"), atoi("-7"), atoi("+3"), zeroPadN(7, 3), zeroPadN(1234, 3)>>  \* => <<42, -7, 3, "007", "1234">>
