---- MODULE Symbolic ----
\* The modules Apalache and Variants, as TLC runs them.
EXTENDS Integers, Sequences, Apalache, Variants
VARIABLES bag, last

Digits(result, digit) == 10 * result + digit
ASSUME ApaFoldSet(Digits, 9, {3, 1, 2}) = 9123 /\ ApaFoldSet(Digits, 9, {}) = 9
ASSUME ApaFoldSeqLeft(Digits, 9, <<3, 1, 2>>) = 9312
ASSUME Repeat(Digits, 3, 9) = 9123 /\ Repeat(Digits, -1, 9) = 9
ASSUME SetAsFun({<<1, 7>>, <<1, 5>>, <<2, 6>>}) = <<5, 6>> /\ SetAsFun({}) = <<>>
ASSUME MkSeq(3, LAMBDA i : i * i) = <<1, 4, 9>> /\ MkSeq(0, LAMBDA i : i) = <<>>
ASSUME FunAsSeq([i \in 0..5 |-> -i], 2, 4) = <<-1, -2>>
ASSUME Guess({4, 2}) = 2 /\ Gen(3) = {} /\ Expand(1..2) = {1, 2} /\ ConstCardinality(TRUE)

ASSUME Variant("A", 1) = [A |-> 1] /\ UNIT = "U_OF_UNIT"
ASSUME VariantTag(Variant("A", 1)) = "A" /\ VariantGetUnsafe("A", Variant("A", 1)) = 1
ASSUME VariantGetOrElse("A", Variant("A", 1), 0) = 1 /\ VariantGetOrElse("B", Variant("A", 1), 0) = 0
ASSUME VariantFilter("A", {Variant("A", 1), Variant("B", "x"), Variant("A", 2)}) = {1, 2}

Init == bag := {} /\ last := Variant("None", UNIT)
Next == Skolem(\E n \in 1..3 : bag' := bag \cup {n} /\ last' := Variant("Added", n))
====
\* out: 13 distinct states, 40 generated
