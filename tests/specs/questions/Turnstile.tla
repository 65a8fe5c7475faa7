---- MODULE Turnstile ----
EXTENDS Naturals
CONSTANTS Price, Takes, Most
VARIABLES credit, through
Init == credit = 0 /\ through = 0
Pay == credit' = credit + 1 /\ UNCHANGED through
Enter == credit >= Price /\ through' = through + 1 /\ credit' = credit - Takes
Next == Pay \/ Enter
Paid == through <= Most
====
\* shell: tlastep-cli test turnstile.tlastep --junit junit.xml; echo $?; cat junit.xml
\* cfg: INIT Init NEXT Next INVARIANT Paid CONSTANTS Price = 1 Takes = 0 Most = 1
\* => FAIL  turnstile.tlastep: 4 states
\* =>       node 4, state 4, Enter: must not be possible, but is, and violates Paid
\* => 3
\* => <?xml version="1.0" encoding="UTF-8"?>
\* => <testsuite name="tlastep" tests="1" failures="1" errors="0">
\* => <testcase classname="tlastep" name="turnstile.tlastep"><failure message="node 4, state 4, Enter: must not be possible, but is, and violates Paid">node 4, state 4, Enter: must not be possible, but is, and violates Paid
\* => </failure></testcase>
\* => </testsuite>

Mended in the action, and mended in the invariant.
\* shell: tlastep-cli test turnstile.tlastep turnstile.tlastep --json
\* cfg: INIT Init NEXT Next INVARIANT Paid CONSTANTS Price = 1 Takes = 1 Most = 1
\* => {"result":"success","steps":8,"failures":[],"errors":[],"warnings":[]}
\* shell: tlastep-cli test turnstile.tlastep
\* cfg: INIT Init NEXT Next INVARIANT Paid CONSTANTS Price = 1 Takes = 0 Most = 2
\* => pass  turnstile.tlastep: 4 states

Leaving the invariant out of the model mends nothing.
\* shell: tlastep-cli test turnstile.tlastep
\* cfg: INIT Init NEXT Next CONSTANTS Price = 1 Takes = 0 Most = 1
\* out: node 4, state 4, Enter: must not be possible, but is
\* exit: 3

\* shell: tlastep-cli test turnstile.tlastep
\* cfg: INIT Init NEXT Next INVARIANT Paid CONSTANTS Price = 2 Takes = 0 Most = 1
\* out: state 3, Enter: cannot be taken: it needs credit >= Price
\* exit: 3
\* shell: tlastep-cli test turnstile.tlastep
\* cfg: INIT Init NEXT Next INVARIANT Paid CONSTANTS Price = 1 Takes = 2 Most = 1
\* out: state 3, Enter: expected credit >= 0, but credit is -1
\* out: but credit + k is -1 for k = 0, credit + k is 0 for k = 1
\* exit: 3

An error on the way is no mend, nor is a new name; with other values too, there is no telling.
\* shell: sed -i "s/credit + 1/credit + TRUE/" Turnstile.tla; sed 's/,"expect".*]}/}/' turnstile.tlastep > bare.tlastep; tlastep-cli test bare.tlastep
\* cfg: INIT Init NEXT Next INVARIANT Paid CONSTANTS Price = 1 Takes = 0 Most = 1
\* out: but cannot be tested: the step to state 2 fails
\* exit: 3
\* shell: sed -i "1,10{s/credit + TRUE/1 + credit/; s/Pay/Feed/}" Turnstile.tla; tlastep-cli test bare.tlastep
\* out: must not be possible, but is, and violates Paid
\* exit: 3
\* shell: sed -i "s/1 + credit/2 + credit/" Turnstile.tla; tlastep-cli test bare.tlastep
\* err: warning: node 4 of bare.tlastep must not be possible, and is not, but only because the step to state 2
\* shell: sed -i "1,10{s/2 + credit/credit + 1/; s/Feed/Pay/}" Turnstile.tla; tlastep-cli test turnstile.tlastep --json
\* out: "kind":"forbidden"
\* exit: 3

A file that cannot be read is no verdict, and the others are still tested.
\* shell: tlastep-cli test none.tlastep turnstile.tlastep
\* out: ERROR none.tlastep
\* out: FAIL  turnstile.tlastep
\* exit: 1
\* shell: tlastep-cli test
\* exit: 2
