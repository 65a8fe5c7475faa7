#include "core/pluscal/recovery.h"

namespace tlastep::pluscal {
namespace {

bool atRoutine(const WordReader& words) {
    return (words.at("macro") || words.at("procedure") || words.at("process") || words.at("fair")) &&
           !words.previous().is("end") && !words.previous().is("fair") && !words.previous().is("+");
}

bool opensStatement(const WordReader& words) {
    return (words.at("if") || words.at("while") || words.at("either") || words.at("with")) &&
           !words.previous().is("end");
}

} // namespace

bool skipStatement(WordReader& words, std::size_t start, bool hasBraces) {
    const std::size_t error = words.position();
    int depth = 0;
    for (words.moveTo(start); !words.atEnd() && !atRoutine(words); words.advance()) {
        const bool closes = words.at(hasBraces ? "}" : "end");
        const bool divides = !hasBraces && (words.at("else") || words.at("elsif") || words.at("or"));
        const bool goesOn = hasBraces && (words.peek(1).is("else") || words.peek(1).is("or"));
        if (depth == 0 && words.position() >= error && (closes || divides || (words.at(";") && !goesOn))) {
            words.accept(";");
            return true;
        }
        depth += (hasBraces ? words.at("{") : opensStatement(words)) ? 1 : closes ? -1 : 0;
    }
    words.moveTo(error);
    return false;
}

bool skipToRoutine(WordReader& words, std::size_t start) {
    const std::size_t error = words.position();
    for (words.moveTo(std::max(error, start + 1)); !words.atEnd(); words.advance())
        if (atRoutine(words))
            return true;
    words.moveTo(error);
    return false;
}

} // namespace tlastep::pluscal
