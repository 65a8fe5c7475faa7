\* Integers have 64 bits, and say so when that is not enough.
2^62 + (2^62 - 1)                   \* => 9223372036854775807
{2^61, 1, -(2^61)}                  \* => {-2305843009213693952, 1, 2305843009213693952}
2^61 - 1 - (2^61 - 2) = 1           \* => TRUE
<<(-7) \div 2, 7 \div (-2), -7 % 3>> \* => <<-4, -4, 2>>
2^62 + 2^62                         \* error: overflows a 64-bit integer
3^40                                \* error: overflows a 64-bit integer
99999999999999999999                \* error: overflows a 64-bit integer
1 \div 0                            \* error: divides by zero
1 + "a"                             \* error: expected an integer, but got the string "a"
1.5                                 \* error: real numbers
