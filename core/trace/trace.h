// A trace as a file has it, with no spec. Its values live in a store of its own, so it can be shown and exported as it
// is; replay.h turns it into a behaviour of a model. The format is told from the content, and the trace may sit in a
// log among other text, with a timestamp or colour codes on each line.
#pragma once

#include "core/check/result.h"

namespace tlastep::trace {

struct Trace {
    /// TlcText covers the plain, -tool, -difftrace and simulation output; TlcModule is `-dumpTrace tla`.
    enum class Format { TlcText, TlcModule, TlcJson, Itf };

    Format format = Format::TlcText;
    /// What the log says went wrong, such as "Invariant TypeOK is violated."; may be empty.
    std::string title;
    std::shared_ptr<value::ValueStore> store;
    std::vector<std::string> variables;
    /// At least one step. A label may be empty, and a variable that a state does not show has no value there.
    check::Behaviour behaviour;
    /// The constants that the trace was made with, where it says.
    std::vector<std::pair<std::string, Value>> constants;
    /// The text of an ITF trace, which tells more types apart than TLA+ does.
    std::string itf;
    /// The last two steps read another way, where -difftrace leaves that open. Matching tries both.
    std::vector<explore::Step> otherEnding;
    /// Where each state begins.
    std::vector<Place> places;
    /// Where the file is cut off or damaged. The trace has the states before it.
    std::optional<Diagnostic> damage;
};

/// At least one. Throws a Failure of kind Input or Limit when there is no whole state, and Stopped. Needs a DeepThread.
std::vector<Trace> readTraces(const Source& source, const std::stop_token& stop = {});

} // namespace tlastep::trace
