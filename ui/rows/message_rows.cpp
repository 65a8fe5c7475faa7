#include "ui/rows/message_rows.h"

#include "core/explore/summary.h"
#include "ui/rows/value_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

using Held = story::Outlook::Held;

struct ShownMessage {
    Held held;
    std::size_t copiesBefore = 0;
};

QString messageLabel(const Held& held, const story::Carrier& carrier, std::size_t room) {
    QString box;
    for (std::size_t level = 0; level < held.box.size(); ++level)
        box += carrier.way[level].empty() ? "[" + valueText(held.box[level], 40) + "]" : "";
    return (box + " " + (held.content ? qt(explore::summaryOf(held.content, room)) : "")).trimmed();
}

Fragment takerFragment(const explore::Step& step, bool isBrief) {
    return {.text =
                "  ● " + qt(isBrief && !step.route->choices.empty() && step.route->arguments.empty() ? step.route->name
                                                                                                     : step.caption),
            .tone = Tone::Good,
            .startsGroup = true};
}

Row messageRow(const ShownMessage& message, const StateCast& cast, const ShownValue& variable,
               const SharedValueStyle& style) {
    constexpr std::size_t mostOpenTakers = 3;
    const Held& held = message.held;
    const story::Carrier& carrier = cast.cast->channels[held.channel].carrier;
    const bool isNew = held.copies > message.copiesBefore;
    const bool isLess = held.copies < message.copiesBefore;
    Line line{
        {.text = isNew    ? "+ "
                 : isLess ? "− "
                          : "",
         .tone = isNew ? Tone::Good : Tone::Bad,
         .bold = true},
        {.text = messageLabel(held, carrier, static_cast<std::size_t>(style->columns) - 8),
         .tone = held.copies == 0 ? Tone::Muted : Tone::Plain,
         .struck = held.copies == 0},
        {held.copies > 1 || (!held.content && held.copies > 0) ? QString(" ×%1").arg(held.copies) : "", Tone::Accent}};
    ValueAddress address = variable.address;
    address.keys = held.box;
    if (carrier.form == story::Carrier::Form::Set || carrier.form == story::Carrier::Form::Bag)
        address.keys.push_back(held.content);
    address.text += explore::shortPath(variable.now, address.keys);
    Row row{.key = messageLabel(held, carrier, 2000),
            .toolTip = [held, style] { return held.content ? valueText(held.content, 1200) : QString(); },
            .fillMenu = [style, address](QMenu& menu) { style->fillMenu(menu, address); },
            .copyText =
                [held, style] {
                    return held.content ? valueText(held.content, std::string::npos) : QString::number(held.copies);
                }};
    row.lineWhenOpen = [line] { return line; };
    if (held.takers.size() == 1) {
        line.push_back(takerFragment(*held.takers.front(), true));
        row.activate = [cast, step = held.takers.front()] { cast.take(*step); };
    } else if (!held.takers.empty()) {
        line.push_back({.text = QObject::tr("  %1 can take it").arg(counted(held.takers.size(), Noun::Step)),
                        .tone = Tone::Good,
                        .startsGroup = true});
        row.openAtFirst = held.takers.size() <= mostOpenTakers;
        row.children = [cast, takers = held.takers] {
            Rows steps;
            for (const explore::Step* step : takers)
                steps.push_back(textRow(qt(step->caption), {{"● " + qt(step->caption), Tone::Good}},
                                        [cast, step] { cast.take(*step); }));
            return steps;
        };
    }
    row.line = [line] { return line; };
    return row;
}

/// Those of the state, and then those that the last step removed.
std::vector<ShownMessage> messagesOf(std::size_t channel, const std::vector<Held>& now,
                                     const std::vector<Held>& before) {
    std::vector<ShownMessage> messages;
    std::unordered_multimap<std::uint64_t, std::size_t> byContent;
    for (const Held& held : now) {
        if (held.channel == channel) {
            byContent.emplace(held.content.word(), messages.size());
            messages.push_back({held});
        }
    }
    for (const Held& old : before) {
        const auto [first, end] = byContent.equal_range(old.content.word());
        const auto same =
            std::find_if(first, end, [&](const auto& entry) { return messages[entry.second].held.box == old.box; });
        if (old.channel == channel && same != end)
            messages[same->second].copiesBefore = old.copies;
        else if (old.channel == channel)
            messages.push_back({{channel, old.box, old.content, 0}, old.copies});
    }
    return messages;
}

} // namespace

bool isWholeVariable(const story::Channel& channel) {
    return channel.isUsed && channel.carrier.indexCount() == channel.carrier.way.size();
}

void addMessageRows(Rows& rows, const StateCast& cast, const explore::Snapshot& now, const State& before,
                    const SharedValueStyle& style) {
    static constexpr std::size_t mostShown = 100;
    const std::vector<std::string>& variables = now.vocabulary->variables;
    const std::vector<Held> held =
        cast.outlook ? cast.outlook->messages : story::messagesIn(*cast.cast, variables, now.state);
    const std::vector<Held> earlier = story::messagesIn(*cast.cast, variables, before);
    for (std::size_t index = 0; index < cast.cast->channels.size(); ++index) {
        const story::Channel& channel = cast.cast->channels[index];
        const std::string& name = channel.carrier.variable;
        const auto slot = static_cast<std::size_t>(std::ranges::find(variables, name) - variables.begin());
        if (!channel.isUsed || slot == variables.size())
            continue;
        const ShownValue variable{qt(name), {.root = name, .text = name}, before[slot], now.state[slot]};
        if (!isShown(variable, *style))
            continue;
        std::vector<ShownMessage> messages = messagesOf(index, held, earlier);
        std::size_t count = 0;
        for (const ShownMessage& message : messages)
            count += message.held.copies;
        std::erase_if(messages, [&](const ShownMessage& message) {
            return (style->changedOnly && message.held.copies == message.copiesBefore) ||
                   (message.held.content && !isShown({variable.name, {}, Value(), message.held.content}, *style));
        });
        Row row = valueRow(variable, style);
        row.key = "(messages) " + qt(channel.carrier.name());
        row.line =
            [line = Line{
                 {.text = qt(isWholeVariable(channel) ? name : channel.carrier.name()),
                  .tone = Tone::Accent,
                  .bold = variable.before != variable.now},
                 {count == 0
                      ? (channel.keepsMessages ? QObject::tr("  none sent") : QObject::tr("  none in flight"))
                      : (channel.keepsMessages ? QObject::tr("  %1 sent") : QObject::tr("  %1 in flight")).arg(count),
                  Tone::Muted}}] { return line; };
        row.lineWhenOpen = {};
        row.openAtFirst = true;
        row.children = {};
        if (!messages.empty())
            row.children = [messages = std::move(messages), cast, variable, style] {
                Rows each;
                for (const ShownMessage& message : std::span(messages).first(std::min(messages.size(), mostShown)))
                    each.push_back(messageRow(message, cast, variable, style));
                if (messages.size() > mostShown)
                    each.push_back(
                        valueRow({QObject::tr("and %1, in").arg(counted(messages.size() - mostShown, Noun::Other)),
                                  variable.address, variable.now, variable.now},
                                 style));
                return each;
            };
        rows.push_back(std::move(row));
    }
}

} // namespace tlastep
