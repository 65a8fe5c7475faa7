---- MODULE Variants ----
\* Apalache's tagged unions. A variant is a record with one field, which is named by the tag.
UNIT == "U_OF_UNIT"

Variant(tag, content) == [field \in {tag} |-> content]
VariantTag(variant) == CHOOSE field \in DOMAIN variant : TRUE
VariantGetUnsafe(tag, variant) == variant[tag]
VariantGetOrElse(tag, variant, otherwise) == IF tag \notin DOMAIN variant THEN otherwise ELSE variant[tag]
VariantFilter(tag, variants) == UNION {IF tag \in DOMAIN variant THEN {variant[tag]} ELSE {} : variant \in variants}
====
