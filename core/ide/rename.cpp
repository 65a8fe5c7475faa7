#include "core/ide/rename.h"

#include "core/ide/alignment.h"
#include "core/ide/occurrences.h"
#include "core/platform/phrase.h"
#include "core/pluscal/parser.h"
#include "core/pluscal/reading.h"
#include "core/pluscal/source_map.h"
#include "core/pluscal/stored.h"
#include "core/semantics/resolver.h"
#include "core/syntax/config.h"
#include "core/syntax/lexer.h"

#include <fmt/core.h>

#include <algorithm>

namespace tlastep::ide {
namespace {

[[noreturn]] void refuse(std::string reason, Span where = {}) {
    throw Failure(where, Fault::Spec, std::move(reason));
}

std::string obstacleAt(const Spec& spec, Span declaration, std::string_view name) {
    for (const semantics::ModuleFile& file : spec.files())
        if (file.builtIn && file.source.get() == declaration.source)
            return phrase("{} belongs to the built-in module {}", name, file.module);
    if (!pluscal::partOf(declaration).nearest)
        return {};
    if (declaration.written().text() != name)
        return phrase("{} comes from the translation of the algorithm, which decides its name", name);
    if (declaration.source->text().find(fmt::format("\"{}\"", name)) != std::string::npos)
        return phrase("{0} is also a value, \"{0}\", as a label is a value of pc. Change both with Replace", name);
    return {};
}

/// A proof is not resolved, and a config's model values are not declared, so loading would not show these.
void refuseUnseenClash(const Spec& spec, const Occurrences& found, const std::string& newName, const Source* config) {
    for (const semantics::ModuleFile& file : spec.files()) {
        if (std::ranges::count(found.inModules, file.source.get(), &Span::source) == 0)
            continue;
        for (const Word& word : wordsOf(file, newName))
            if (!referenceAt(spec, word.span.place()) && newName != file.module)
                refuse(phrase("{} is used here already", newName), word.span);
    }
    Diagnostics ignored;
    if (config && !found.inConfig.empty()) {
        if (std::ranges::count(syntax::parseConfig(*config, ignored).words, newName) > 0)
            refuse(phrase("the model uses {} already", newName));
        if (syntax::parseConfig(Source("", "INVARIANT " + newName), ignored).invariants.empty())
            refuse(phrase("{} is a keyword of .cfg files", newName));
    }
}

/// The translator's own use of a name, such as a field of `stack`, is no reference.
std::string withCurrentTranslation(const std::string& path, std::string text) {
    const auto file = std::make_shared<const Source>(path, text);
    const auto reading = pluscal::readAlgorithm(file, [](std::string_view) { return false; });
    if (!reading || reading->freshness == pluscal::Freshness::Current)
        return text;
    Diagnostics errors;
    const std::optional<pluscal::Translation> translation = pluscal::translate(reading->opening, errors);
    if (!translation)
        refuse(phrase("the algorithm could not be translated then: {}", errors.front().message));
    return pluscal::fileWith(*translation).text;
}

bool haveOneShape(const Expr* one, const Expr* other) {
    if (!one || !other)
        return one == other;
    return one->op == other->op && std::ranges::equal(one->operands, other->operands, haveOneShape) &&
           std::ranges::equal(one->binders, other->binders, haveOneShape, &semantics::Binder::domain,
                              &semantics::Binder::domain);
}

/// Not an instance's copies, which are made in the order of their names, nor what a translator lays out anew.
semantics::Symbols writtenDefinitionsOf(const Spec& spec) {
    semantics::Symbols definitions;
    for (const Symbol& symbol : spec.resolved().resolution.symbols)
        if (symbol.body && !symbol.original && !pluscal::partOf(symbol.span).isGenerated())
            definitions.push_back(&symbol);
    return definitions;
}

/// Whether it warns that the name is defined twice.
bool isAbout(const Diagnostic& problem, const std::string& name) {
    return std::ranges::any_of(
        std::array{"{} is already defined {}{}", "{} of the module {} clashes with the one of {}{}"},
        [&](const char* pattern) {
            const auto said = platform::argumentsOf(problem.message, pattern);
            return said && said->front() == name;
        });
}

void verify(const Spec& spec, const Renaming& renaming, const std::string& newName) {
    const semantics::Resolution& before = spec.resolved().resolution;
    semantics::LoadOptions options = before.loader.options();
    for (const auto& [path, text] : renaming.texts)
        options.unsavedText[std::filesystem::absolute(path).lexically_normal()] = text;
    // A stored translation that the algorithm has overtaken is renamed with it, and stays overtaken.
    if (std::ranges::any_of(spec.files(), [](const semantics::ModuleFile& file) {
            return file.algorithm && file.algorithm->freshness == pluscal::Freshness::Stale &&
                   file.algorithm->runsAlgorithm;
        }))
        options.supersedes = [](std::string_view) { return true; };
    Diagnostics diagnostics;
    const auto renamed = Spec::load(spec.files().front().source->path(), options, diagnostics);
    for (const Diagnostic& problem : diagnostics) {
        const bool isNew = diagnostics.size() > before.diagnostics.size() && isAbout(problem, newName);
        if (problem.severity == Severity::Error || isNew)
            throw Failure(
                Diagnostic{.message = problem.message.substr(0, problem.message.find(';')), .place = problem.place});
    }
    const semantics::Symbols old = writtenDefinitionsOf(spec);
    const auto differs =
        std::ranges::mismatch(old, writtenDefinitionsOf(*renamed), haveOneShape, &Symbol::body, &Symbol::body).in1;
    if (differs != old.end())
        refuse(phrase("with that name, {} would be read in another way", (*differs)->name), (*differs)->span);
}

} // namespace

std::string obstacleToRenaming(const Spec& spec, const semantics::Reference& name) {
    if (!spec.valid())
        return phrase("the spec has an error, so not every use of the name is known");
    if (!syntax::isIdentifier(name.span.text()) || name.span.text() == "@")
        return phrase("only a name can be renamed, and not a symbol");
    for (const Span declaration : occurrencesOf(spec, name, nullptr).declarations)
        if (std::string obstacle = obstacleAt(spec, declaration, name.span.text()); !obstacle.empty())
            return obstacle;
    return {};
}

Renaming rename(const Spec& spec, const semantics::Reference& name, const std::string& newName, const Source* config) {
    if (std::string obstacle = obstacleToRenaming(spec, name); !obstacle.empty())
        refuse(std::move(obstacle));
    if (!syntax::isIdentifier(newName) || newName == "@" || semantics::builtInOperator(newName))
        refuse(phrase("`{}` cannot be a name. A name has letters, digits and _, and is no keyword", newName));
    if (newName == name.span.text())
        return {};
    const Occurrences found = occurrencesOf(spec, name, config);
    std::map<const Source*, std::vector<TextEdit>> edits;
    for (const auto* spans : {&found.inModules, &found.inConfig})
        for (const Span span : *spans)
            if (span.text() == name.span.text())
                edits[span.source].push_back({span.begin, span.end, newName});
    Renaming renaming;
    for (const auto& [source, changes] : edits) {
        renaming.places += changes.size();
        renaming.texts[source->path()] = editedInLine(source->text(), changes);
    }
    for (const semantics::ModuleFile& file : spec.files())
        if (edits.contains(file.source.get()) && file.algorithm &&
            file.algorithm->freshness == pluscal::Freshness::Current && file.algorithm->additions.empty())
            renaming.texts[file.source->path()] =
                withCurrentTranslation(file.source->path(), renaming.texts[file.source->path()]);
    verify(spec, renaming, newName);
    refuseUnseenClash(spec, found, newName, config);
    return renaming;
}

} // namespace tlastep::ide
