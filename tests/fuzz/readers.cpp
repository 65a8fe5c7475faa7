#include "tests/fuzz/readers.h"

#include "core/export/export.h"
#include "core/pluscal/parser.h"
#include "core/pluscal/stored.h"
#include "core/saved/exploration.h"
#include "core/semantics/spec.h"
#include "core/syntax/config.h"
#include "core/text/text_file.h"
#include "core/trace/trace.h"

#include <stdexcept>

namespace tlastep::test {
namespace {

void render(const Diagnostics& diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics)
        if (diagnostic.message.empty() || diagnostic.render().empty())
            throw std::logic_error("an error with no message");
}

void readSpec(const Source& source) {
    // In a folder that does not exist, only the built-in modules can be found.
    const std::filesystem::path path = "/nonexistent/Fuzz.tla";
    Diagnostics diagnostics;
    const auto spec = Spec::load(path, {.unsavedText = {{path, source.text()}}}, diagnostics);
    if (spec->valid() == text::hasErrors(diagnostics))
        throw std::logic_error("a spec is valid exactly when it has no errors");
    spec->names();
    if (const std::optional<Span> opening = pluscal::findAlgorithm(source))
        if (const std::optional<pluscal::Translation> translation = pluscal::translate(*opening, diagnostics)) {
            pluscal::compareWithStored(*translation);
            pluscal::fileWith(*translation);
        }
    render(diagnostics);
}

void readConfig(const Source& source) {
    Diagnostics diagnostics;
    syntax::parseConfig(source, diagnostics);
    render(diagnostics);
}

void readAndExportTraces(const Source& source) {
    for (const trace::Trace& trace : trace::readTraces(source)) {
        const check::Behaviour& behaviour = trace.behaviour;
        if (behaviour.loopTo.value_or(0) >= behaviour.steps.size() || trace.places.size() != behaviour.steps.size())
            throw std::logic_error("a trace's parts do not fit together");
        for (const exports::ExportFormat format : {exports::ExportFormat::Itf, exports::ExportFormat::Tlc,
                                                   exports::ExportFormat::Csv, exports::ExportFormat::Html})
            exports::exportTrace(trace, format);
    }
}

void readAndSaveExploration(const Source& source) {
    const std::string saved = saved::writeExploration(saved::readExploration(source));
    try {
        saved::readExploration(Source("saved", saved));
    } catch (const Failure& failure) {
        throw std::logic_error(std::string("what was saved does not read back: ") + failure.what());
    }
}

} // namespace

void feedReader(std::string_view reader, std::string_view bytes) {
    try {
        const Source source("input", text::decodeText(bytes).text);
        if (reader == "tla")
            readSpec(source);
        else if (reader == "cfg")
            readConfig(source);
        else if (reader == "trace")
            readAndExportTraces(source);
        else if (reader == "tlastep")
            readAndSaveExploration(source);
        else
            throw std::invalid_argument("there is no such reader");
    } catch (const Failure& refusal) {
        render({refusal.diagnostic});
    }
}

} // namespace tlastep::test
