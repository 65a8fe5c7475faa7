// Between the core's UTF-8 and Qt's strings, and the escapes that keep a spec's text from being read as markup.
#pragma once

#include "core/text/diagnostic.h"

#include <QString>

#include <filesystem>
#include <string_view>
#include <vector>

namespace tlastep {

inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline QString pathText(const std::filesystem::path& path) {
    return qt(path.string());
}

/// Absolute and lexically normal, which is how files are told apart.
std::filesystem::path pathOf(const QString& text);

/// Qt guesses whether a tool tip is HTML, so every tip that holds outside text goes through this.
QString plainToolTip(const QString& text);
/// For a menu entry, tab or button, where `&` would mark a shortcut.
QString plainLabel(QString text);

/// A filter takes text or a predicate, and tells them apart by whether there is an operator.
bool looksLikePredicate(const QString& filter);

enum class Noun {
    Assumption,
    Definition,
    DistinctState,
    Element,
    ExploredStep,
    FairnessCondition,
    Field,
    File,
    InitialState,
    Item,
    Key,
    Lifeline,
    Line,
    MoreCall,
    MoreCase,
    Node,
    Other,
    Place,
    Problem,
    RandomBehaviour,
    State,
    Step
};
/// `1 step`, `12,000 steps`.
QString counted(std::uint64_t count, Noun noun);
/// `Spec.tla:12:5`, or nothing.
QString placeText(const Place& place);
/// With a capital and a full stop.
QString sentence(std::string_view message);
/// The message and its hint.
QString messageText(const Diagnostic& diagnostic);
/// The same after its place.
QString diagnosticText(const Diagnostic& diagnostic);
/// `A`, `A and B`, `A, B and C`.
QString listed(const std::vector<std::string>& names);

} // namespace tlastep
