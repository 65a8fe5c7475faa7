#include "tests/fuzz/grammar.h"

#include <algorithm>
#include <vector>

namespace tlastep::test {
namespace {

// In a production, `$N` is a number, `$B` a truth value, `$S` a set, `$F` a function, `$A` an action and `$V` any
// value. `$b` is a new name, and `$u` one more use of it. The first two of each sort have no parts.
struct Sort {
    char letter;
    std::vector<std::string_view> productions;
};

const std::vector<Sort> sorts = {
    {'N',
     {"x",
      "1",
      "0",
      "-2",
      "9223372036854775807",
      "$N + $N",
      "$N - $N",
      "$N * $N",
      "$N \\div $N",
      "$N % $N",
      "$N ^ $N",
      "Len($F)",
      "$F[$N]",
      "$F.a",
      "IF $B THEN $N ELSE $N",
      "CASE $B -> $N [] OTHER -> $N",
      "Head($F)",
      "CHOOSE $b \\in $S : $u # $V",
      "LET $b == $N IN $u + $u",
      "LET $b(k$u) == k$u + $N IN $u($N)",
      "LET $b[k$u \\in Nat] == IF k$u = 0 THEN $N ELSE $u[k$u - 1] IN $u[$N]"}},
    {'B',
     {"TRUE", "x < 2", "$V = $V", "$V # $V", "$N <= $N", "$V \\in $S", "$S \\subseteq $S", "~$B", "$B /\\ $B",
      "$B \\/ $B", "$B => $B", "\\A $b \\in $S : $u = $V \\/ $B", "\\E <<$b, k$u>> \\in $S \\X $S : $u = k$u",
      "ENABLED $A"}},
    {'S',
     {"{}", "0..2", "{$V, $V}", "$N..$N", "Nat", "BOOLEAN", "STRING", "SUBSET $S", "UNION {$S, $S}", "DOMAIN $F",
      "$S \\cup $S", "$S \\cap $S", "$S \\ $S", "$S \\X $S", "[$S -> $S]", "[a : $S, b : $S]", "Seq($S)",
      "{$b \\in $S : $u # $V}", "{<<$u, $V>> : $b \\in $S}"}},
    {'F',
     {"y", "<<>>", "<<$V, $V>>", "[a |-> $V, b |-> $V]", "[$b \\in $S |-> $V]", "[$F EXCEPT ![$N] = $V]",
      "[$F EXCEPT ![1] = @, !.a[$V] = $V]", "Append($F, $V)", "Tail($F)", "$F \\o $F", "SubSeq($F, $N, $N)",
      "SelectSeq($F, LAMBDA $b : $u # $V)"}},
    {'A',
     {"x' = x + 1 /\\ y' = y", "UNCHANGED <<x, y>>", "x' = $N /\\ y' = $V", "x' \\in $S /\\ y' = $F", "$A \\/ $A",
      "$B /\\ $A", "$A /\\ $B'", "\\E $b \\in $S : $A", "\\A $b \\in $S : $A", "IF $B THEN $A ELSE $A", "[$A]_x",
      "<<$A>>_<<x, y>>", "$A \\cdot $A"}},
    {'V', {"\"s\"", "x", "$N", "$N", "$B", "$S", "$F"}},
};

class Grower {
public:
    explicit Grower(std::minstd_rand& random) : random_(random) {}

    std::string grow(char letter, int depth) {
        const Sort& sort = *std::ranges::find(sorts, letter, &Sort::letter);
        const std::string_view production = sort.productions[random_() % (depth > 0 ? sort.productions.size() : 2)];
        const std::string name = "v" + std::to_string(random_() % 100'000);
        std::string text;
        for (std::size_t at = 0; at < production.size(); ++at) {
            if (production[at] != '$')
                text += production[at];
            else if (const char part = production[++at]; part == 'b' || part == 'u')
                text += name;
            else
                text += '(' + grow(part, letter == 'V' ? depth : depth - 1) + ')';
        }
        return text;
    }

private:
    std::minstd_rand& random_;
};

} // namespace

std::string grownUnits(std::minstd_rand& random) {
    Grower grower(random);
    std::string text = "EXTENDS Integers, Sequences\nVARIABLES x, y\nInit == x = 0 /\\ y = <<1, 2>>\n";
    text += "Next == " + grower.grow('A', 2) + '\n';
    return text + "Inv == " + grower.grow('B', 2) + '\n';
}

std::string withRegrownPart(std::string text, std::minstd_rand& random) {
    const std::size_t open = text.empty() ? std::string::npos : text.find('(', random() % text.size());
    std::size_t depth = 0;
    for (std::size_t at = open; at < text.size(); ++at) {
        depth += text[at] == '(' ? 1 : 0;
        if (text[at] == ')' && --depth == 0)
            return text.replace(open + 1, at - open - 1, Grower(random).grow(sorts[random() % sorts.size()].letter, 2));
    }
    return text;
}

} // namespace tlastep::test
