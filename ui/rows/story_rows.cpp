#include "ui/rows/story_rows.h"

#include "core/explore/summary.h"
#include "ui/rows/value_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

Row storySentenceRow(const QString& key, Line line, const story::Sentence& sentence, const ToldStory& told,
                     const StoryLinks& links) {
    // What stands between backquotes is the spec's.
    const QStringList pieces = qt(sentence.text).split('`');
    for (qsizetype index = 0; index < pieces.size(); ++index)
        line.push_back({pieces[index], index % 2 == 1                                ? Tone::Accent
                                       : sentence.kind == story::Sentence::Kind::Bad ? Tone::Bad
                                                                                     : Tone::Plain});
    Row row = textRow(key, std::move(line));
    row.maxLines = Row::allLines;
    row.select = [show = links.show, place = sentence.place] { show(place); };
    if (sentence.step)
        row.activate = [goTo = links.goTo, node = told.nodeOf(*sentence.step)] { goTo(node); };
    return row;
}

Rows inputRows(const ToldStory& told, std::size_t step, const StoryLinks& links);

/// `phrase` has `%1` for the state and `%2` for the step.
Row writtenRow(const ToldStory& told, Line what, const QString& phrase, std::size_t writer, const StoryLinks& links) {
    const QString key = plainText(what);
    if (writer == 0) {
        what.push_back({.text = QObject::tr("  as in the initial state"), .tone = Tone::Muted, .startsGroup = true});
    } else {
        appendPhrase(what, phrase,
                     {{QString::number(writer + 1), Tone::Muted},
                      {.text = qt(told.story->path.deeds[writer].step.title()), .bold = true}});
    }
    Row row = textRow(key, std::move(what), [goTo = links.goTo, node = told.nodeOf(writer)] { goTo(node); });
    if (writer > 0)
        row.children = [told, writer, links] { return inputRows(told, writer, links); };
    return row;
}

Row placeOriginRow(const ToldStory& told, const explore::StatePlace& place, std::size_t step, const StoryLinks& links) {
    constexpr std::size_t longestValue = 60;
    const story::Path& path = told.story->path;
    const Value whole = path.stateAt(step)[place.variable];
    const Value part = explore::partAt(whole, place.keys);
    const Value around =
        place.keys.empty() ? Value() : explore::partAt(whole, std::span(place.keys).first(place.keys.size() - 1));
    Line what{{qt(explore::placeText(path.vocabulary->variables, path.stateAt(step), place))}};
    if (!part)
        what = phraseLine(QObject::tr("%1 is not there"), what);
    else if (!place.isDomain && !(around && around.is(Shape::Set)))
        what.push_back({" = " + qt(explore::summaryOf(part, longestValue)), Tone::Accent});
    return writtenRow(told, std::move(what),
                      !part                         ? QObject::tr("  removed in state %1 by %2")
                      : explore::isCollection(part) ? QObject::tr("  last changed in state %1 by %2")
                                                    : QObject::tr("  written in state %1 by %2"),
                      story::writerOf(path, place, step), links);
}

Rows inputRows(const ToldStory& told, std::size_t step, const StoryLinks& links) {
    const story::Story& story = *told.story;
    Rows rows;
    for (const story::Receipt& receipt : story.traffic.steps[step].received)
        rows.push_back(writtenRow(
            told, phraseLine(QObject::tr("the message %1"), {{qt(story.nameOf(receipt.message)), Tone::Accent}}),
            QObject::tr("  sent in state %1 by %2"), story.originOf(receipt.message), links));
    for (const explore::StatePlace& place : story.path.deeds[step].step.footprint->reads)
        if (!story.isInChannel(place) && !story.isControl(place.variable))
            rows.push_back(placeOriginRow(told, place, step - 1, links));
    if (!story.path.deeds[step].isObserved)
        rows.push_back(textRow(
            "unknown",
            {{QObject::tr("What else this step read is not known without its action in the spec."), Tone::Muted}}));
    else if (rows.empty())
        rows.push_back(textRow("nothing", {{QObject::tr("This step took nothing from an earlier one."), Tone::Muted}}));
    return rows;
}

} // namespace

Rows loopRows(const ToldStory& told, const StoryLinks& links) {
    using Kind = story::FairnessStatus::Kind;
    Rows rows;
    if (!told || !told.ending->loop)
        return rows;
    const story::LoopAccount& account = *told.ending->loop;
    for (const story::Sentence& sentence : account.sentences) {
        const Line lead = rows.empty() && !account.property.empty()
                              ? Line{{.text = "✗ ", .tone = Tone::Bad, .bold = true}}
                          : sentence.kind == story::Sentence::Kind::Mend ? Line{{"→ ", Tone::Warning}}
                                                                         : Line();
        rows.push_back(storySentenceRow(QString::number(rows.size()), lead, sentence, told, links));
    }
    if (account.fairness.empty())
        return rows;
    rows.push_back(textRow("fairness", {{counted(account.fairness.size(), Noun::FairnessCondition), Tone::Muted}}));
    rows.back().openAtFirst = true;
    rows.back().children = [told, links] {
        Rows each;
        for (const story::FairnessStatus& status : told.ending->loop->fairness) {
            const Fragment verdict =
                status.kind == Kind::Taken      ? Fragment{QObject::tr("taken").leftJustified(8) + ' ', Tone::Good}
                : status.kind == Kind::Disabled ? Fragment{QObject::tr("excused").leftJustified(8) + ' ', Tone::Warning}
                                                : Fragment{QObject::tr("broken").leftJustified(8) + ' ', Tone::Bad};
            each.push_back(storySentenceRow(QString::number(each.size()),
                                            {verdict, {.text = qt(status.formula) + "  ", .bold = true}}, status.reason,
                                            told, links));
        }
        return each;
    };
    return rows;
}

Rows originRows(const ToldStory& told, const explore::StatePlace& place, std::size_t step, const StoryLinks& links) {
    if (!told || step >= told.nodes->size())
        return {};
    Row row = placeOriginRow(told, place, step, links);
    row.openAtFirst = true;
    return {row};
}

} // namespace tlastep
