#include "core/model/shared_identifiers.h"

#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/syntax/lexer.h"

namespace tlastep::model {

namespace {

const Expr& behindNames(const Expr& expr, eval::Program& program) {
    const Expr* inner = &expr;
    while (inner->op == Op::Reference && inner->operands.empty() && program.meaning(*inner).body &&
           !program.isRecursive(program.meaning(*inner)))
        inner = program.meaning(*inner).body;
    return *inner;
}

/// Each as it is written, with its place.
std::map<std::string, Span> membersOf(const Expr& written, eval::Program& program) {
    constexpr std::int64_t longestRange = 1000;
    const Expr& set = behindNames(written, program);
    std::map<std::string, Span> members;
    if (set.op == Op::Set) {
        for (const Expr* element : set.operands) {
            const Expr& member = behindNames(*element, program);
            if (member.op >= Op::Number && member.op <= Op::ModelValue)
                members[member.op == Op::Number   ? std::to_string(member.number)
                        : member.op == Op::String ? syntax::quoteString(member.text)
                                                  : member.text] = &set == &written ? element->span : written.span;
        }
    } else if (set.op == Op::Reference && set.symbol->name == "..") {
        const Expr& low = behindNames(set[0], program);
        const Expr& high = behindNames(set[1], program);
        for (std::int64_t offset = 0; low.op == Op::Number && high.op == Op::Number && offset < longestRange &&
                                      offset <= high.number - low.number;
             ++offset)
            members[std::to_string(low.number + offset)] = written.span;
    }
    return members;
}

} // namespace

void warnOfSharedIdentifiers(const CompiledModel& compiled, Diagnostics& diagnostics) {
    const Symbol* all = compiled.spec->find("ProcSet");
    if (!all || !all->body || !pluscal::mapOf(all->body->span.source))
        return;
    std::map<std::string, Span> taken;
    for (const Expr* identifiers : eval::flatten(*all->body, Op::Union)) {
        for (const auto& [identifier, span] : membersOf(*identifiers, *compiled.program)) {
            const auto [first, isNew] = taken.try_emplace(identifier, span);
            if (isNew)
                continue;
            diagnostics.push_back(
                Diagnostic::at(span, Fault::Spec,
                               phrase("the process on line {} has the identifier {} too, so only one of them can run",
                                      first->second.place().line, identifier),
                               Severity::Warning)
                    .withHint(phrase("Change one of them to an identifier that no other process has.")));
            break;
        }
    }
}

} // namespace tlastep::model
