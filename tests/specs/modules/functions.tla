\* The expected values are TLC's.
EXTENDS Functions
Range(<<3, 1, 3>>)  \* => {1, 3}
Pointwise(<<1, 2>>, <<10, 20>>, +)  \* => <<11, 22>>
Restrict([a |-> 1, b |-> 2], {"b"})  \* => [b |-> 2]
RestrictDomain(<<5, 6, 7>>, LAMBDA i : i > 1)  \* => (2 :> 6 @@ 3 :> 7)
RestrictValues(<<5, 6, 7>>, LAMBDA v : v < 7)  \* => <<5, 6>>
<<IsRestriction(<<5>>, <<5, 6>>), IsRestriction(<<6>>, <<5, 6>>), IsRestriction(<<5, 6>>, <<5>>)>>
    \* => <<TRUE, FALSE, FALSE>>
Inverse(<<7, 8, 7>>, 1..3, 7..9)  \* => (7 :> 1 @@ 8 :> 2 @@ 9 :> 1)
AntiFunction(<<"b", "a">>)  \* => [a |-> 2, b |-> 1]
<<IsInjective(<<>>), IsInjective(<<1, 2, 1>>), IsInjective([i \in {0, 5} |-> {i}])>>  \* => <<TRUE, FALSE, TRUE>>
Injection(1..2, 1..3)  \* => {<<1, 2>>, <<1, 3>>, <<2, 1>>, <<2, 3>>, <<3, 1>>, <<3, 2>>}
Surjection(1..3, 1..2)  \* => {<<1, 1, 2>>, <<1, 2, 1>>, <<1, 2, 2>>, <<2, 1, 1>>, <<2, 1, 2>>, <<2, 2, 1>>}
Bijection(1..2, {7, 8})  \* => {<<7, 8>>, <<8, 7>>}
<<ExistsInjection(1..3, 1..2), ExistsSurjection(1..3, 1..2), ExistsBijection({}, {})>>  \* => <<FALSE, TRUE, TRUE>>
FoldFunction(LAMBDA v, n : n * 10 + v, 0, <<3, 1, 2>>)  \* => 312
FoldFunctionOnSet(LAMBDA v, n : n * 10 + v, 0, [i \in Nat |-> i + 1], {4, 2})  \* => 35
<<SumFunction(<<1, 2, 3>>), SumFunctionOnSet(<<1, 2, 3>>, {1, 3})>>  \* => <<6, 4>>
MapThenFoldSet(LAMBDA v, n : n * 10 + v, 0, LAMBDA e : e + 1, LAMBDA S : CHOOSE e \in S : TRUE, 1..3)  \* => 432
<<IsInjective([a : {1}, b : {2}]), IsInjective([a : {1}, b : {1}])>>  \* => <<TRUE, FALSE>>
FoldFunctionOnSet(+, 0, TRUE, {})  \* error: expected a function
