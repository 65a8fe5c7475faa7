\* The expected values are TLC's.
EXTENDS Bitwise
<<12 & 10, 12 | 10, 12 ^^ 10, (-4) & 7>>  \* => <<8, 14, 6, 4>>
<<Not(0), Not(5), Not(8), Not(255)>>  \* => <<0, 2, 7, 0>>
<<shiftR(13, 2), shiftR(13, 0), shiftR(-1, 28)>>  \* => <<3, 13, 15>>
