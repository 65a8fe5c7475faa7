\* The expected values are TLC's.
EXTENDS Combinatorics, DyadicRationals, Statistics
<<factorial[0], factorial[10], choose(5, 2), choose(30, 15), choose(4, 0), choose(2, 3)>>
    \* => <<1, 3628800, 10, 155117520, 1, 0>>
<<Half(One), Add(Half(One), Half(One)), Add(Zero, One), Half(Zero)>>
    \* => <<[den |-> 2, num |-> 1], [den |-> 1, num |-> 1], [den |-> 1, num |-> 1], [den |-> 1, num |-> 0]>>
<<PrettyPrint(Zero), PrettyPrint(One), PrettyPrint(Add(Half(One), Half(Half(One)))), PrettyPrint(Add(One, One))>>
    \* => <<"0", "1", "3/4", "2/1">>
<<IsDyadicRational([num |-> 3, den |-> 8])>>  \* => <<TRUE>>
<<ChiSquare(<<50, 50>>, <<41, 59>>, "0.05"), ChiSquare(<<50, 50>>, <<40, 60>>, "0.05"), ChiSquare(<<50, 50>>, <<40, 60>>, "0.01")>>
    \* => <<TRUE, FALSE, TRUE>>
<<ChiSquare(<<1, 1, 2>>, <<30, 20, 50>>, "0.36"), ChiSquare(<<1, 1, 2>>, <<30, 20, 50>>, "0.37")>>
    \* => <<TRUE, FALSE>>
