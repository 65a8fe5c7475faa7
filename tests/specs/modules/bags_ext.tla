\* The expected values are TLC's.
EXTENDS BagsExt
<<BagAdd(<<2>>, 1), BagAdd(<<2>>, 5)>>  \* => <<<<3>>, (1 :> 2 @@ 5 :> 1)>>
<<BagRemove(<<2, 1>>, 1), BagRemove(<<2, 1>>, 2), BagRemove(<<2>>, 7), BagRemoveAll(<<2, 1>>, 1)>>
    \* => <<<<1, 1>>, <<2>>, <<2>>, (2 :> 1)>>
FoldBag(LAMBDA n, e : n * 10 + e, 9, <<2, 1>>)  \* => 9112
MapThenFoldBag(LAMBDA a, b : a - b, 1, LAMBDA e : e * 10, LAMBDA B : 0, <<2, 3>>)  \* => 41
<<SumBag(<<2, 3>>), ProductBag(<<2, 3>>), SumBag(<<>>)>>  \* => <<8, 8, 0>>
