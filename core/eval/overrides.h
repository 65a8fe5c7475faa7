// What a config puts in place of constants and definitions, and which uses each replacement reaches.
#pragma once

#include "core/semantics/expr.h"

#include <unordered_map>
#include <unordered_set>

namespace tlastep::eval {

class Overrides {
public:
    /// For the uses of this very name. Those inside an instanced module, or through another instance, are of others.
    void replaceName(const Symbol& target, const Symbol& replacement);
    /// For `<- [Module]`: the uses of that module's name, and of every name that an INSTANCE has made of it.
    void replaceBody(const Symbol& target, const Symbol& replacement);
    void forget(const Symbol& target) { byOrigin_.erase(target.origin); }
    /// Lets one reference keep the meaning that it has in the spec.
    void exempt(const Expr& reference) { exempt_.insert(&reference); }

    /// Null if there is none.
    const Symbol* replacementOf(const Symbol& symbol) const;
    /// The symbol that a Reference or an Operator stands for.
    const Symbol& meaning(const Expr& reference) const;

private:
    struct Entry {
        std::vector<semantics::Passage> passages;
        bool reachesCopies = false;
        const Symbol* replacement = nullptr;
    };

    std::unordered_map<const syntax::Syntax*, std::vector<Entry>> byOrigin_;
    std::unordered_set<const Expr*> exempt_;
};

} // namespace tlastep::eval
