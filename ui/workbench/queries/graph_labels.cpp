#include "ui/workbench/queries/graph_labels.h"

#include "core/explore/diff.h"
#include "core/explore/summary.h"
#include "core/syntax/lexer.h"
#include "core/value/print.h"
#include "ui/workbench/queries/graph_drawing.h"
#include "ui/workbench/text.h"

#include <QObject>

namespace tlastep {
namespace {

/// Breaks at blanks into at most `lines` lines.
QString wrapped(QString text, qsizetype width, int lines) {
    QString result;
    for (; text.size() > width && lines > 1; --lines) {
        qsizetype cut = std::max(text.lastIndexOf(", ", width - 1), text.lastIndexOf("@ ", width - 1)) + 1;
        cut = cut > width / 3 ? cut : text.lastIndexOf(' ', width);
        cut = cut > 0 ? cut : width;
        result += text.left(cut) + '\n';
        text = text.mid(cut).trimmed();
    }
    return result + (text.size() > width ? text.left(width - 1) + "…" : text);
}

/// `⟨1,2⟩` for `<<1, 2>>`.
QString tightText(Value value) {
    const std::string text = value::toText(value, 100);
    std::string tight;
    syntax::Lexer lexer(text);
    syntax::Token before;
    for (syntax::Token token = lexer.next(); token.kind != syntax::TokenKind::End; token = lexer.next()) {
        tight += token.begin > before.end && !before.is(",") ? " " : "";
        tight += token.is("<<")    ? "⟨"
                 : token.is(">>")  ? "⟩"
                 : token.is("|->") ? "↦"
                                   : text.substr(token.begin, token.end - token.begin);
        before = token;
    }
    return qt(tight);
}

/// Of a state with many, those that are the same in every node say nothing.
std::vector<std::size_t> tellingVariables(const GraphContent& content) {
    constexpr std::size_t few = 3;
    const auto& nodes = content.graph.nodes;
    const std::size_t count = content.vocabulary->variables.size();
    std::vector<std::size_t> telling;
    for (std::size_t variable = 0; variable < count; ++variable) {
        const auto differs = [&](const check::StateGraph::Node& node) {
            return node.state[variable] != nodes[0].state[variable];
        };
        if (count <= few || std::ranges::any_of(nodes, differs))
            telling.push_back(variable);
    }
    return telling;
}

/// A line for each variable; none if some state is too large for that.
std::vector<QStringList> wholeLabels(const GraphContent& content) {
    constexpr std::size_t mostLines = 5;
    constexpr qsizetype longestLine = 44;
    constexpr qsizetype longestWithOnlyName = 16;
    const std::vector<std::size_t> variables = tellingVariables(content);
    if (variables.empty() || variables.size() > mostLines)
        return {};
    std::vector<QStringList> labels;
    qsizetype longest = 0;
    for (const check::StateGraph::Node& node : content.graph.nodes) {
        QStringList& lines = labels.emplace_back();
        for (const std::size_t variable : variables) {
            lines += qt(content.vocabulary->variables[variable]) + " = " +
                     (node.state[variable] ? tightText(node.state[variable]) : "?");
            longest = std::max(longest, lines.back().size());
        }
    }
    if (content.vocabulary->variables.size() == 1 && longest > longestWithOnlyName)
        for (QStringList& lines : labels)
            lines.front() = lines.front().section(" = ", 1);
    return longest <= longestLine ? labels : std::vector<QStringList>();
}

/// A large state would make the graph a wall of text, so it is told by what changed on the first way there.
QStringList changeLabel(const GraphContent& content, std::size_t index, std::optional<std::size_t> origin) {
    constexpr std::size_t mostChanges = 2;
    constexpr std::size_t longestValue = 24;
    const auto& nodes = content.graph.nodes;
    if (!origin)
        return {nodes[index].initial ? QObject::tr("initial state") : QString("s%1").arg(index + 1)};
    QStringList lines;
    for (const explore::Change& change : explore::changesBetween(content.vocabulary->variables, nodes[*origin].state,
                                                                 nodes[index].state, mostChanges + 1)) {
        const std::string text = change.kind == explore::Change::Kind::Replaced && change.now
                                     ? change.shortPath + " = " + explore::summaryOf(change.now, longestValue)
                                     : explore::changeText(change, longestValue);
        lines += std::cmp_less(lines.size(), mostChanges) ? wrapped(qt(text), 32, 2) : "…";
    }
    return lines;
}

std::vector<QStringList> nodeLabels(const GraphContent& content) {
    const check::StateGraph& graph = content.graph;
    std::vector<QStringList> labels;
    if (!content.request.collapseBy.empty()) {
        for (const check::StateGraph::Node& node : graph.nodes)
            labels.push_back({wrapped(qt(value::toText(node.key, 200)), 30, 4),
                              (graph.truncated ? QObject::tr("(at least %1)") : QString("(%1)"))
                                  .arg(counted(node.stateCount, Noun::State))});
        return labels;
    }
    if (labels = wholeLabels(content); !labels.empty())
        return labels;
    std::vector<std::optional<std::size_t>> origins(graph.nodes.size());
    for (const check::StateGraph::Edge& edge : graph.edges)
        if (edge.from < origins[edge.to].value_or(edge.to))
            origins[edge.to] = edge.from;
    for (std::size_t index = 0; index < graph.nodes.size(); ++index)
        labels.push_back(changeLabel(content, index, origins[index]));
    return labels;
}

} // namespace

render::DotGraph labelledGraph(const GraphContent& content, bool selfLoops) {
    render::DotGraph dot{.leftToRight = true, .fontSize = 12};
    if (content.graph.nodes.empty())
        return dot;
    for (const QStringList& lines : nodeLabels(content)) {
        const check::StateGraph::Node& node = content.graph.nodes[dot.nodes.size()];
        dot.nodes.push_back({lines.join('\n').toStdString(), node.initial, node.violation, node.deadlock});
    }
    std::map<std::pair<std::size_t, std::size_t>, QStringList> labels;
    for (const check::StateGraph::Edge& edge : content.graph.edges)
        if (selfLoops || edge.from != edge.to)
            labels[{edge.from, edge.to}] += wrapped(qt(edge.label), 36, 4);
    for (auto& [ends, names] : labels) {
        constexpr qsizetype mostNames = 4;
        if (names.size() > mostNames)
            names = names.mid(0, mostNames - 1) << QObject::tr("and %1 more").arg(names.size() - mostNames + 1);
        dot.edges.push_back({ends.first, ends.second, names.join('\n').toStdString()});
    }
    return dot;
}

} // namespace tlastep
