// What is wrong, where, and how evaluation got there. A Diagnostic owns its text, so it can cross threads and outlive
// the source that it is about.
#pragma once

#include "core/text/source.h"

#include <exception>
#include <string>
#include <utility>
#include <vector>

namespace tlastep::text {

/// Decides the exit status. Spec is a syntax, name or level error; Input is a file that cannot be read or understood.
enum class Fault { Spec, Config, Evaluation, Assertion, Limit, Input };
enum class Severity { Error, Warning };

struct CallSite {
    /// The operator with its argument values: `Send(p1, 3)`.
    std::string call;
    Place place;
};

struct Diagnostic {
    Fault fault = Fault::Spec;
    Severity severity = Severity::Error;
    std::string message;
    Place place;
    std::string sourceLine;
    /// Innermost first.
    std::vector<CallSite> callChain;
    /// The likely mend, in sentences. Empty where none is known.
    std::string hint;

    static Diagnostic at(Span span, Fault fault, std::string message, Severity severity = Severity::Error);

    Diagnostic withHint(std::string mend) &&;
    void locate(Span span);

    /// `file:line:column: error: message`, the source line, a caret, the call chain and the hint, ending in a newline.
    std::string render() const;
    /// `File.tla:line: message. Hint`, for a list of warnings.
    std::string summary() const;
};

using Diagnostics = std::vector<Diagnostic>;

bool hasErrors(const Diagnostics& diagnostics);

/// The one exception that bad input raises.
class Failure : public std::exception {
public:
    explicit Failure(Diagnostic found) : diagnostic(std::move(found)) {}
    Failure(Span span, Fault fault, std::string message) : Failure(Diagnostic::at(span, fault, std::move(message))) {}
    Failure(Span span, Fault fault, std::string message, std::string hint)
        : Failure(Diagnostic::at(span, fault, std::move(message)).withHint(std::move(hint))) {}
    /// Without a place: the evaluator fills in the expression that it was working on.
    Failure(Fault fault, std::string message) : Failure(Span{}, fault, std::move(message)) {}

    const char* what() const noexcept override { return diagnostic.message.c_str(); }

    Diagnostic diagnostic;
};

} // namespace tlastep::text

namespace tlastep {
using text::Diagnostic;
using text::Diagnostics;
using text::Failure;
using text::Fault;
using text::Severity;
} // namespace tlastep
