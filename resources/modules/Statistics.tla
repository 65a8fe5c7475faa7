---- MODULE Statistics ----
EXTENDS Naturals

\* Whether Pearson's test accepts the counts `actual` as a sample of `expected`. `alpha` is a string such as "0.05".
ChiSquare(expected, actual, alpha) == NATIVE
====
