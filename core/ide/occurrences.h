// Every place where one name is written. What the resolver does not read, which is proofs and parts of an algorithm,
// is searched by its tokens: TLA+ lets no name hide another, so there a word that is in scope is that name.
#pragma once

#include "core/semantics/spec.h"

namespace tlastep::ide {

/// The name at or just before this line and column of a module. Null if there is none.
const semantics::Reference* referenceAt(const Spec& spec, const Place& place);

struct Occurrences {
    /// There are several where an INSTANCE pairs two by their name.
    std::vector<Span> declarations;
    /// In the modules, file by file and from the top.
    std::vector<Span> inModules;
    std::vector<Span> inConfig;

    bool isDeclaredAt(Span span) const;
};

/// `config` may be null.
Occurrences occurrencesOf(const Spec& spec, const semantics::Reference& name, const Source* config);

/// Each identifier of the file that could be a name: not a record's field, and in no comment but an algorithm.
struct Word {
    Span span;
    /// The `I` of `I!Name`.
    std::string_view instance;
};
std::vector<Word> wordsOf(const semantics::ModuleFile& file, std::string_view text);

} // namespace tlastep::ide
