#include "ui/rows/why_rows.h"

#include "ui/workbench/text.h"

namespace tlastep {
namespace {

Line formulaLine(const explore::Explanation& formula, bool decisive, qsizetype longestFormula) {
    Line line;
    if (formula.truth)
        line.push_back(
            {.text = *formula.truth ? "✓ " : "✗ ", .tone = *formula.truth ? Tone::Good : Tone::Bad, .bold = true});

    const QString text = qt(formula.text);
    line.push_back(
        {text.size() > longestFormula ? text.left(longestFormula) + "…" : text, decisive ? Tone::Plain : Tone::Muted});
    if (!formula.truth && !formula.value.empty() && formula.value != formula.text)
        appendPhrase(line, QObject::tr("  is  %1"),
                     {{.text = qt(formula.value), .tone = Tone::Accent, .bold = decisive}});
    return line;
}

Row formulaRow(const SharedExplanation& formula, const SourceLinks& links, const QString& key, bool decisive) {
    Row row{.key = key,
            .line = [formula, decisive] { return formulaLine(*formula, decisive, 300); },
            // Where a part has a value that is no Boolean, that value is the cause, and how it came about can wait.
            .openAtFirst = decisive && (formula->truth || formula->value.empty() || key == "formula"),
            // Its parts say the rest.
            .lineWhenOpen = [formula, decisive] { return formulaLine(*formula, decisive, 120); },
            .toolTip =
                [formula] {
                    return qt(formula->text).left(1000) +
                           (formula->place.line > 0 ? "\n" + placeText(formula->place) : "");
                },
            .select = [show = links.show, place = formula->place] { show(place); }};
    if (formula->children.empty())
        return row;
    row.children = [formula, links, decisive] {
        Rows rows;
        // The cause comes first, where a short pane shows it; the parts that made no difference follow.
        for (const bool cause : {true, false})
            for (const explore::Explanation& child : formula->children)
                if (child.decisive == cause)
                    rows.push_back(formulaRow({formula, &child}, links,
                                              QString::number(&child - formula->children.data()), decisive && cause));
        if (formula->omitted > 0)
            rows.push_back(textRow(
                "omitted", {{QObject::tr("and %1").arg(counted(formula->omitted, Noun::MoreCase)), Tone::Muted}}));
        return rows;
    };
    return row;
}

Rows errorRows(const Diagnostic& error, const SourceLinks& links) {
    const auto link = [&links](const QString& key, Line line, const Place& place) {
        if (place.line == 0 || place.path.ends_with('>'))
            return textRow(key, std::move(line));
        line.push_back({.text = "  " + placeText(place), .tone = Tone::Accent, .startsGroup = true});
        return textRow(key, std::move(line), [edit = links.edit, place] { edit(place); });
    };
    Rows rows{link("message", {{.text = "✗ " + qt(error.message), .tone = Tone::Bad, .bold = true}}, error.place)};
    rows.back().maxLines = Row::allLines;
    const auto goThere = rows.back().activate;
    if (!error.hint.empty()) {
        rows.push_back(textRow("hint", {{qt(error.hint)}}));
        rows.back().maxLines = Row::allLines;
    }
    if (!error.sourceLine.empty())
        rows.push_back(
            textRow("source", phraseLine(QObject::tr("  at  %1"), {{qt(error.sourceLine).trimmed()}}), goThere));
    for (const text::CallSite& call : error.callChain)
        rows.push_back(
            link(QString::number(rows.size()), phraseLine(QObject::tr("  in  %1"), {{qt(call.call)}}), call.place));
    return rows;
}

/// A conjunct that has conjuncts of its own is open, so that the whole way is in sight; the values are a click away.
Row conjunctRow(const SharedExplanation& conjunct, const SourceLinks& links, const QString& key) {
    Row row = formulaRow(conjunct, links, key, true);
    row.openAtFirst = std::ranges::any_of(conjunct->children, &explore::Explanation::isConjunct);
    if (!row.openAtFirst)
        return row;
    row.lineWhenOpen = [conjunct] { return formulaLine(*conjunct, false, 80); };
    row.children = [conjunct, links] {
        Rows rows;
        for (const explore::Explanation& child : conjunct->children) {
            const QString position = QString::number(rows.size());
            rows.push_back(child.isConjunct ? conjunctRow({conjunct, &child}, links, position)
                                            : formulaRow({conjunct, &child}, links, position, false));
            rows.back().maxLines = child.isConjunct ? rows.back().maxLines : 1;
        }
        return rows;
    };
    return row;
}

Row placesRow(const QString& verb, const QString& ifNone, const std::vector<std::string>& places) {
    Line line{{places.empty() ? ifNone : verb, Tone::Muted}};
    for (const std::string& place : places)
        line.push_back({.text = "  " + qt(place), .startsGroup = true});
    Row row = textRow(verb, std::move(line));
    row.maxLines = Row::allLines;
    return row;
}

} // namespace

Rows explanationRows(const SharedExplanation& root, const SourceLinks& links) {
    Rows rows = root->error ? errorRows(*root->error, links) : Rows();
    if (!root->text.empty())
        rows.push_back(formulaRow(root, links, "formula", true));
    return rows;
}

Rows stepRows(const SharedExplanation& root, const SourceLinks& links) {
    Rows rows;
    Line choices{{QObject::tr("with"), Tone::Muted}};
    for (const auto& [name, value] : root->bindings) {
        choices.push_back({.text = "  " + qt(name) + " = ", .startsGroup = true});
        choices.push_back({.text = qt(value), .tone = Tone::Accent});
    }
    if (!root->bindings.empty()) {
        constexpr int mostLines = 12;
        rows.push_back(textRow("choices", std::move(choices)));
        rows.back().maxLines = mostLines;
    }
    for (const explore::Explanation& child : root->children)
        rows.push_back(conjunctRow({root, &child}, links, QString::number(&child - root->children.data())));
    rows.push_back(placesRow(QObject::tr("reads"), QObject::tr("reads nothing"), root->reads));
    rows.push_back(placesRow(QObject::tr("changes"), QObject::tr("changes nothing"), root->writes));
    return rows;
}

} // namespace tlastep
