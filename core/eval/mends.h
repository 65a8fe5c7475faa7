// What to write instead, for the ways in which an action fails to give a variable its value. Each function gives a
// Diagnostic's hint, or nothing if it sees no such slip.
#pragma once

#include "core/eval/program.h"
#include "core/text/diagnostic.h"

namespace tlastep::eval {

/// A variable was read before it had its value. What it stands in may know better why than the variable does.
class EarlyRead : public Failure {
public:
    using Failure::Failure;
    bool isExplained = false;
};

/// For a conjunct that can only test, and reads a variable too early.
std::string mendForTest(const Expr& conjunct, bool isInitial);
/// For the condition of an IF or a CASE that does so.
std::string mendForCondition(const Expr& choice);
/// For an action, written in `owner`, that leaves a variable open.
std::string mendForUnassigned(const Symbol& owner, std::size_t variable, Program& program);
/// For `x = e`, where `x' = e` may be meant.
std::string mendForMissingPrime(const Expr& equation);

} // namespace tlastep::eval
