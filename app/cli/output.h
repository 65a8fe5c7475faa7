// Where things are printed: results on standard output, and all else on standard error, where a line of progress gives
// way to whatever comes next. Any thread may call these.
#pragma once

#include "core/explore/step.h"
#include "core/text/json.h"
#include "core/text/words.h"

namespace tlastep::cli {

void printResult(std::string_view text);
void printJson(const Json& object);
/// To the file, or with none to standard output.
void writeResult(const std::string& file, std::string_view text);
void printNotice(std::string_view text);
/// On a terminal the line replaces the one before it.
void printProgress(std::string_view line);
bool progressIsOnTerminal();
/// False if some result could not be written.
bool finishOutput();

/// Errors that end the command. Whoever catches this prints them.
struct Rejected {
    Diagnostics diagnostics;
};

void printDiagnostics(const Diagnostics& diagnostics);
/// Those that printDiagnostics() has printed.
const std::vector<std::string>& warningsSoFar();
/// Prints warnings, and throws Rejected if there is an error among them.
void acceptOrReject(Diagnostics diagnostics);

Json toJson(const Diagnostic& diagnostic);
Json toJson(const std::vector<std::string>& texts);
/// An object. A name that comes again gets a number.
Json toJson(const std::vector<explore::Choice>& choices);
/// Each variable with its value as TLA+ text.
Json toJson(const std::vector<std::string>& variables, const State& state);

using text::counted;

} // namespace tlastep::cli
