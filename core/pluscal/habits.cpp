#include "core/pluscal/habits.h"

#include "core/platform/phrase.h"
#include "core/pluscal/line_lexer.h"
#include "core/syntax/slips.h"

#include <algorithm>
#include <cctype>

namespace tlastep::pluscal {
namespace {

bool isAnyOf(const Word& word, std::initializer_list<std::string_view> spellings) {
    return std::ranges::any_of(spellings, [&](std::string_view spelling) { return word.is(spelling); });
}

/// For the first word of what was read as a statement.
std::string mendForFirstWord(const Word& word) {
    std::string small = word.text();
    for (char& letter : small)
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    if (isReservedWord(small) && !word.is(small))
        return phrase("A statement's words are in small letters: write `{}`.", small);
    if (isAnyOf(word, {"elif", "elseif"}))
        return phrase("Write `elsif` in place of `{}`.", small);
    if (small.starts_with("end") && isReservedWord(small.substr(3)))
        return phrase("Write two words: `end {}`.", small.substr(3));
    if (word.is("for"))
        return phrase("PlusCal has no `for`. Count with a variable in a `while`, or pick one element with "
                      "`with i \\in S do … end with;`.");
    if (isAnyOf(word, {"break", "continue"}))
        return phrase("PlusCal has no `{}`. Put a label where it should go on, and `goto` that.", small);
    if (word.is("pass"))
        return phrase("Write `skip` to do nothing.");
    if (word.is("wait"))
        return phrase("Write `await` to wait for a condition.");
    if (isAnyOf(word, {"variable", "variables", "var", "let", "int", "bool", "boolean"}))
        return phrase("Declare variables above the statements, and with no type: `variables x = 0, y = 0;`.");
    return {};
}

std::string mendForAssignment(const WordReader& words) {
    const Word& found = words.peek();
    const std::string target = words.previous().is("]") ? "x[i]" : words.previous().text();
    if (isAnyOf(found, {"+", "-", "*"}) && words.peek(1).is("="))
        return phrase("PlusCal has no `{1}=`. Write `{0} := {0} {1} …`.", target, found.text());
    if (isAnyOf(found, {"++", "--"}))
        return phrase("PlusCal has no `{1}`. Write `{0} := {0} {2} 1`.", target, found.text(), found.text().front());
    if (found.is("'"))
        return phrase("An algorithm needs no prime. Write `{} := …`.", target);
    if (found.is(","))
        return phrase("To assign two variables at once, write `x := 1 || y := 2`.");
    if (found.is("("))
        return phrase("A value has no methods. Assign the new value, as in `s := Append(s, 1)`.");
    if (std::string mend = mendForFirstWord(words.previous()); !mend.empty())
        return mend;
    return isAnyOf(found, {"=", "==", "<-"}) ? phrase("An assignment is written `:=`, and `=` compares.") : "";
}

/// For what stands between the declarations and the body.
std::string mendForHeading(const WordReader& words) {
    if (words.at("==") || words.peek(1).is("=="))
        return phrase("A definition goes in a `define` block after the global variables, or outside the algorithm's "
                      "comment.");
    if (isAnyOf(words.peek(), {"variable", "variables", "define", "macro", "procedure"}))
        return phrase(
            "The order is: one list of `variables`, `define`, macros and procedures, and then the processes.");
    if (words.atName() && (words.peek(1).is("=") || words.peek(1).is("\\in")))
        return phrase("Variables are declared after `variables`, with commas between them.");
    return {};
}

} // namespace

std::string mendForHabit(const WordReader& words, std::string_view wanted) {
    const Word& found = words.peek();
    if (words.position() == 0)
        return {};
    if (isAnyOf(found, {"//", "#"}) || (found.is("/") && words.peek(1).is("*")))
        return phrase("A comment begins with `\\*`, or stands between `(*` and `*)`.");
    if (wanted == "`:=`")
        return mendForAssignment(words);
    if (wanted == "a statement") {
        if (found.is(":") && words.previous().is("else"))
            return phrase("`else` takes no colon.");
        if (isAnyOf(found, {"then", "do", "begin", "{"}))
            return phrase("Remove the `{}`. An algorithm has braces throughout, or `begin`, `then`, `do` and `end`.",
                          found.text());
        return mendForFirstWord(found);
    }
    if (found.is("in"))
        return phrase("Write `\\in` in place of `in`.");
    if (isAnyOf(found, {"and", "or", "||", "AND", "OR"}) && !words.previous().is(";"))
        return syntax::mendForUnknown(found.text());
    if (isAnyOf(words.previous(), {"not", "NOT"}))
        return syntax::mendForUnknown(words.previous().text());
    if (wanted == "`then`")
        return phrase("Write `if x > 0 then … end if;`, with no colon and no braces.");
    if (wanted == "`do`")
        return phrase("Write `do` before the statements and `end while;` or `end with;` after them, with no colon "
                      "and no braces.");
    if (wanted == "`;`" && words.previous().is("return"))
        return phrase("`return` takes no value. Assign the result to a variable before it.");
    if (wanted == "`(`" && isAnyOf(words.previous(), {"if", "while", "with", "process"}))
        return phrase("In an algorithm with braces, what follows `{}` stands in parentheses.", words.previous().text());
    if (wanted == "`}`" && words.atEnd())
        return phrase("A `{{` above has no `}}`.");
    if (wanted != "`begin`" && wanted != "`{`")
        return {};
    const std::string mend = mendForHeading(words);
    return mend.empty() ? phrase("Write {} between the declarations and the first statement or label.", wanted) : mend;
}

} // namespace tlastep::pluscal
