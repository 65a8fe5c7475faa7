#include "core/ide/missing_unchanged.h"

#include "core/semantics/resolution.h"
#include "core/semantics/walk.h"
#include "core/syntax/lexer.h"
#include "core/syntax/parser.h"
#include "core/syntax/slips.h"

#include <algorithm>

namespace tlastep::ide {
namespace {

using syntax::Syntax;
using syntax::SyntaxKind;

bool reaches(const Expr& root, FunctionRef<bool(const Expr&)> isWanted) {
    bool found = false;
    semantics::forEachReachable(
        {&root}, [](const Expr& name) -> const Symbol& { return *name.symbol; },
        [&](const Expr& expr) {
            found = found || isWanted(expr);
            return !found;
        });
    return found;
}

/// A primed parameter may stand for any variable.
bool mayAssign(const Expr& action, const Symbol& variable) {
    return reaches(action, [&](const Expr& expr) {
        return (expr.op == Op::Prime || expr.op == Op::Unchanged || expr.op == Op::Square) &&
               reaches(*expr.operands.back(), [&](const Expr& name) {
                   return name.op == Op::Reference &&
                          (name.symbol == &variable || name.symbol->kind == semantics::NameKind::Parameter);
               });
    });
}

/// The largest branches that say nothing of the variable's next value.
void findGaps(const Expr& action, const Symbol& variable, std::vector<const Expr*>& gaps) {
    if (!mayAssign(action, variable))
        return gaps.push_back(&action);
    std::vector<const Expr*> ways;
    for (std::size_t index = 0; index < action.operands.size(); ++index) {
        const bool isArm = (action.op == Op::If && index > 0) ||
                           (action.op == Op::Case && (index % 2 == 1 || index + 1 == action.operands.size()));
        if (isArm || action.op == Op::Or || action.op == Op::Exists || action.op == Op::Let ||
            (action.op == Op::And && mayAssign(action[index], variable)))
            ways.push_back(&action[index]);
    }
    if (action.op != Op::And || ways.size() == 1)
        for (const Expr* way : ways)
            findGaps(*way, variable, gaps);
}

/// `x = 1` may be meant as `x' = 1`.
bool mayLackPrime(const Expr& action, const Symbol& variable) {
    if (action.op == Op::Equal)
        return action[0].op == Op::Reference && action[0].symbol == &variable;
    return (action.op == Op::And || action.op == Op::Exists || action.op == Op::Let) &&
           std::ranges::any_of(action.operands, [&](const Expr* part) { return mayLackPrime(*part, variable); });
}

const Expr* findPart(const Expr& expr, const Place& place) {
    if (expr.span.literalPlace() == place)
        return &expr;
    for (const Expr* part : expr.operands)
        if (const Expr* found = findPart(*part, place))
            return found;
    return nullptr;
}

/// The innermost node for which `isWanted` holds.
const Syntax* findNode(const Syntax& tree, FunctionRef<bool(const Syntax&)> isWanted) {
    for (const Syntax& child : tree.children)
        if (const Syntax* found = findNode(child, isWanted))
            return found;
    return isWanted(tree) ? &tree : nullptr;
}

bool isOperator(const Syntax& node, std::string_view symbol) {
    return node.kind == SyntaxKind::Operator && node.text == symbol;
}

std::vector<const Syntax*> conjunctsOf(const Syntax& node) {
    if (node.kind != SyntaxKind::Conjunction && !isOperator(node, "/\\"))
        return {&node};
    std::vector<const Syntax*> conjuncts;
    for (const Syntax& child : node.children)
        std::ranges::copy(conjunctsOf(child), std::back_inserter(conjuncts));
    return conjuncts;
}

/// Without the layout.
std::string meaningOf(const Syntax& node) {
    std::string meaning = std::to_string(static_cast<int>(node.kind)) + node.text + '(';
    for (const Syntax& child : node.children)
        meaning += meaningOf(child);
    return meaning + ')';
}

std::string meaningOf(const std::vector<const Syntax*>& conjuncts) {
    std::string meaning;
    for (const Syntax* conjunct : conjuncts)
        meaning += meaningOf(*conjunct);
    return meaning;
}

std::optional<std::string> withLongerUnchanged(const Syntax& gap, const std::string& variables) {
    std::string text = gap.span.source->text();
    for (const Syntax* conjunct : conjunctsOf(gap)) {
        if (!isOperator(*conjunct, "UNCHANGED"))
            continue;
        const Syntax& kept = conjunct->children[0];
        if (kept.kind == SyntaxKind::Name)
            return text.insert(kept.span.end, ", " + variables + ">>").insert(kept.span.begin, "<<");
        if (kept.kind == SyntaxKind::Tuple && !kept.children.empty() && kept.children.back().kind == SyntaxKind::Name)
            return text.insert(kept.children.back().span.end, ", " + variables);
    }
    return {};
}

/// The end of its last line, if only a comment follows there.
std::size_t endWithComment(Span span) {
    const std::string& text = span.source->text();
    const std::size_t lineEnd = std::min(text.find('\n', span.end), text.size());
    const std::size_t next = std::min(text.find_first_not_of(" \t", span.end), lineEnd);
    return next == lineEnd || text.compare(next, 2, "\\*") == 0 ? lineEnd : span.end;
}

/// The ways to write one more conjunct, the plainest first. Some may be read otherwise than they are meant.
std::vector<std::string> withOneMoreConjunct(const Syntax& gap, const std::string& conjunct) {
    const std::string& text = gap.span.source->text();
    const auto replaced = [&](std::size_t end, const std::string& now) {
        return std::string(text).replace(gap.span.begin, end - gap.span.begin, now);
    };
    const std::size_t end = endWithComment(gap.span);
    const std::string withComment = text.substr(gap.span.begin, end - gap.span.begin);
    const std::string item =
        '\n' + std::string(static_cast<std::size_t>(gap.span.literalPlace().column - 1), ' ') + "/\\ " + conjunct;
    if (gap.kind == SyntaxKind::Conjunction)
        return {replaced(end, withComment + item)};
    std::string indented;
    for (const char character : withComment)
        indented += character == '\n' ? std::string("\n   ") : std::string(1, character);
    return {replaced(gap.span.end, std::string(gap.span.text()) + " /\\ " + conjunct),
            replaced(end, "/\\ " + indented + item)};
}

std::optional<std::string> filled(Span body, Span gapSpan, const std::string& variables) {
    Diagnostics errors;
    const std::optional<Syntax> tree = syntax::parseExpression(body, errors);
    const Syntax* gap = !tree ? nullptr : findNode(*tree, [&](const Syntax& node) {
        return node.span.begin == gapSpan.begin && node.span.end == gapSpan.end;
    });
    if (gap == nullptr)
        return {};
    while (gap->kind == SyntaxKind::Exists || gap->kind == SyntaxKind::Let)
        gap = &gap->children.back();
    if (auto text = withLongerUnchanged(*gap, variables))
        return text;
    const std::string kept = variables.find(',') == std::string::npos ? variables : "<<" + variables + ">>";
    for (const std::string& text : withOneMoreConjunct(*gap, "UNCHANGED " + kept)) {
        const Source source("", text);
        const auto end = static_cast<std::uint32_t>(endWithComment(body) + text.size() - body.source->text().size());
        errors.clear();
        const std::optional<Syntax> mended = syntax::parseExpression({&source, body.begin, end}, errors);
        if (mended && errors.empty() && findNode(*mended, [&](const Syntax& node) {
                std::vector<const Syntax*> conjuncts = conjunctsOf(node);
                if (node.span.begin != gap->span.begin || !isOperator(*conjuncts.back(), "UNCHANGED"))
                    return false;
                conjuncts.pop_back();
                return meaningOf(conjuncts) == meaningOf(conjunctsOf(*gap));
            }))
            return text;
    }
    return {};
}

/// A module that the root extends may not know a variable of the root's.
bool isKnownIn(const Spec& spec, const semantics::ModuleFile& file, const Symbol& variable) {
    return &file == &spec.files().front() || std::ranges::any_of(spec.references(), [&](const auto& name) {
        return name.span.source == file.source.get() && name.span.text() == variable.name &&
               name.target.source == variable.span.source && name.target.begin == variable.span.begin;
    });
}

} // namespace

std::optional<std::string> withUnchanged(const Spec& spec, const semantics::ModuleFile& file, const Place& action,
                                         const std::string& variables) {
    if (!spec.valid() || !spec.extends(file.module))
        return {};
    for (const Symbol& owner : spec.resolved().resolution.symbols) {
        if (!owner.body || owner.hidden || !owner.instancePath.empty() || owner.body->span.source != file.source.get())
            continue;
        const Expr* formula = owner.span.literalPlace() == action ? owner.body : findPart(*owner.body, action);
        if (formula == nullptr)
            continue;
        const Expr* gap = nullptr;
        syntax::Lexer names(variables);
        for (syntax::Token name = names.next(); name.kind != syntax::TokenKind::End; name = names.next()) {
            if (name.is(","))
                continue;
            const Symbol* variable = spec.resolved().find(name.text);
            std::vector<const Expr*> gaps;
            if (variable != nullptr && isKnownIn(spec, file, *variable))
                findGaps(*formula, *variable, gaps);
            if (gaps.size() != 1 || (gap != nullptr && gap != gaps[0]) || mayLackPrime(*gaps[0], *variable))
                return {};
            gap = gaps[0];
        }
        // A branch that changes nothing at all, or a bullet out of line, is more likely a slip of another kind.
        if (gap == nullptr || (gap->level != semantics::Level::Action && gap->op != Op::Boolean) ||
            !syntax::mendForMisalignment(owner.body->span).empty())
            return {};
        return filled(owner.body->span, gap->span, variables);
    }
    return {};
}

} // namespace tlastep::ide
