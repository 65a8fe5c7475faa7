// The page of resources/export with a path's data in it. Each distinct value is written once and referred to by number,
// so the page grows with what changes, and its script finds a change by comparing two numbers.
#include "core/export/export.h"
#include "core/render/sequence_files.h"
#include "core/text/json.h"
#include "core/value/order.h"
#include "core/value/print.h"

#include <unordered_map>

namespace tlastep::exports {
namespace {

constexpr std::pair<std::string_view, std::string_view> pages[] = {
#include "embedded/pages.inc"
};

class ValueTable {
public:
    /// An entry is a scalar's text, or `[kind, items, keys]` with the kind "set", "tuple", "record" or "function".
    std::size_t numberOf(Value value) {
        if (const auto known = numbers_.find(value.word()); known != numbers_.end())
            return known->second;
        const bool hasKeys = value.is(Shape::Function);
        entries.add(hasKeys || value.is(Shape::Set) || value.isSequence() ? collection(value, hasKeys)
                                                                          : value::toText(value));
        return numbers_[value.word()] = entries.items.size() - 1;
    }

    Json entries = Json::array();

private:
    Json collection(Value value, bool hasKeys) {
        Json entry = Json::array();
        entry.add(value.is(Shape::Set) ? "set" : !hasKeys ? "tuple" : value.isRecord() ? "record" : "function");
        entry.items.resize(hasKeys ? 3 : 2, Json::array());
        for (const std::size_t i : value::displayOrder(value)) {
            entry.items[1].add(numberOf(value.items()[i]));
            if (hasKeys)
                entry.items[2].add(numberOf(value.keyAt(i)));
        }
        return entry;
    }

    std::unordered_map<std::uint64_t, std::size_t> numbers_;
};

/// A browser takes too long over a longer diagram.
constexpr std::size_t mostStatesDrawn = 2000;

Json sourcesJson(const Model& model) {
    Json sources = Json::array();
    const auto add = [&](const Source& source) {
        sources.add(Json::object(
            {{"name", std::filesystem::path(source.path()).filename().string()}, {"text", source.text()}}));
    };
    for (const semantics::ModuleFile& file : model.spec().files())
        if (!file.source->path().starts_with("<built-in>"))
            add(*file.source);
    if (model.options().config)
        add(*model.options().config);
    return sources;
}

void addStory(const ExportedPath& path, Json& data) {
    Json verdict = Json::array();
    Json notes = Json::object();
    for (const auto& [index, note] : path.notes)
        notes.add(std::to_string(index), note);
    if (!path.behaviour.steps.empty() && (path.model || path.behaviour.steps.size() <= mostStatesDrawn)) {
        const story::Tale tale =
            story::taleOf(path.model, std::make_shared<const explore::Vocabulary>(explore::Vocabulary{path.variables}),
                          path.behaviour, path.corrections, story::usualSliceTime, path.stop);
        for (const story::Sentence& sentence : tale.ending.sentences())
            verdict.add(sentence.text);
        const render::SequenceView view{render::SequenceView::Rest::Dimmed, path.corrections.order,
                                        path.corrections.hidden, path.notes};
        if (path.behaviour.steps.size() <= mostStatesDrawn)
            data.add("diagram",
                     render::writeSequence({tale.story, tale.ending, view}, render::SequenceFormat::SvgInPage));
    }
    data.add("verdict", std::move(verdict));
    data.add("notes", std::move(notes));
    data.add("sources", path.model ? sourcesJson(*path.model) : Json::array());
}

Json pathJson(const ExportedPath& path) {
    ValueTable values;
    Json variables = Json::array();
    Json labels = Json::array();
    Json states = Json::array();
    for (const std::string& variable : path.variables)
        variables.add(variable);
    for (const explore::Step& step : path.behaviour.steps) {
        labels.add(step.title());
        states.add(Json::array());
        for (const Value value : step.state)
            states.items.back().add(value ? values.numberOf(value) : Json());
    }
    Json data = Json::object({{"title", path.title},
                              {"variables", variables},
                              {"loopTo", path.behaviour.loopTo ? *path.behaviour.loopTo : Json()},
                              {"loopLabel", path.behaviour.loopTitle()}});
    data.add("labels", std::move(labels));
    data.add("states", std::move(states));
    data.add("values", std::move(values.entries));
    addStory(path, data);
    return data;
}

} // namespace

std::string toHtmlPage(const ExportedPath& path) {
    constexpr std::string_view marker = "TRACE_DATA";
    const std::string_view page = pages[0].second;
    const std::size_t hole = page.find(marker);
    std::string html(page.substr(0, hole));
    // With no `<` in it, the data cannot end its script element or open a comment.
    for (const char character : pathJson(path).dump())
        character == '<' ? html += "\\u003c" : html += character;
    return html += page.substr(hole + marker.size());
}

} // namespace tlastep::exports
