\* The expected values are TLC's.
EXTENDS Json
ToJson([a |-> <<1, TRUE>>])  \* => "{\"a\":[1,true]}"
ToJson({2, 1})  \* => "[1,2]"
ToJson(0 :> "x" @@ 2 :> "q\"\n")  \* => "{\"0\":\"x\",\"2\":\"q\\\"\\n\"}"
ToJson(<<1, 2>> :> {})  \* => "{\"<<1, 2>>\":[]}"
<<ToJson(<<>>), ToJson("a"), ToJson(-3), ToJson(1..3)>>  \* => <<"[]", "\"a\"", "-3", "[1,2,3]">>
<<ToJsonArray(<<1>>), ToJsonObject(<<7, 8>>), ToJsonObject([a |-> 1])>>
    \* => <<"[1]", "{\"0\":7,\"1\":8}", "{\"a\":1}">>
