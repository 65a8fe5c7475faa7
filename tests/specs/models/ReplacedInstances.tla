---- MODULE ReplacedInstances ----
\* A replacement is of one name, wherever that is written. With a module in brackets, it is of that module's definition in every instance.
\* cfg: CONSTANT Unit = 1
\* run: check
\* cfg: CONSTANT Size <- Five
\* out: <<5, 10, 1, 10, 1, 10>>
\* run: check
\* cfg: CONSTANT A!Size <- Five
\* out: <<1, 2, 5, 2, 1, 2>>
\* run: check
\* cfg: CONSTANT Size <- [Stepped] Five
\* out: <<5, 10, 5, 10, 5, 10>>
EXTENDS Stepped, TLC
A == INSTANCE Stepped
B == INSTANCE Stepped
Five == 5
ASSUME PrintT(<<Size, Twice, A!Size, A!Twice, B!Size, B!Twice>>)
====
