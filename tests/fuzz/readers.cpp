#include "tests/fuzz/readers.h"

#include "core/check/check.h"
#include "core/export/export.h"
#include "core/lesson/lesson.h"
#include "core/pluscal/line_lexer.h"
#include "core/pluscal/reading.h"
#include "core/pluscal/source_map.h"
#include "core/saved/exploration.h"
#include "core/semantics/spec.h"
#include "core/syntax/config.h"
#include "core/syntax/parser.h"
#include "core/text/text_file.h"
#include "core/trace/trace.h"
#include "tests/fuzz/deadline.h"

#include <stdexcept>

namespace tlastep::test {
namespace {

void render(const Diagnostics& diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics)
        if (diagnostic.message.empty() || diagnostic.render().empty())
            throw std::logic_error("an error with no message");
}

void checkBriefly(std::shared_ptr<const Spec> spec) {
    static Deadline deadline;
    const std::vector<semantics::VisibleName> names = spec->names();
    model::ModelOptions options{.checksDeadlock = false};
    if (std::ranges::count(names, "Inv", &semantics::VisibleName::name) > 0)
        options.invariants = {"Inv"};
    Diagnostics diagnostics;
    const auto model = Model::bind(std::move(spec), std::move(options), diagnostics);
    render(diagnostics);
    if (!model)
        return;
    check::CheckOptions limits{.workers = 1, .haste = {.preparesAfter = 1}, .maxDepth = 4};
    limits.stop = deadline.renew();
    if (const check::CheckResult result = check::check(*model, limits); result.error)
        render({*result.error});
}

void readSpec(const Source& source) {
    // With no header it would be in the scratch dialect, which reads five modules first. A leading tab asks for that.
    const std::string& given = source.text();
    const bool isWhole = given.starts_with('\t') || syntax::hasModuleHeader(source);
    const std::string text = isWhole ? given : "---- MODULE Fuzz ----\n" + given + "\n====\n";
    // In a folder that does not exist, only the built-in modules can be found.
    const std::filesystem::path path = "/nonexistent/Fuzz.tla";
    Diagnostics diagnostics;
    const auto spec = Spec::load(path, {.unsavedText = {{path, text}}}, diagnostics);
    if (spec->valid() == text::hasErrors(diagnostics))
        throw std::logic_error("a spec is valid exactly when it has no errors");
    for (const semantics::Reference& reference : spec->references())
        reference.target.place();
    render(diagnostics);
    if (spec->valid())
        checkBriefly(spec);
}

void requireOrigins(const syntax::Syntax& tree, const Source& file) {
    const Span written = tree.span.written();
    if (written.source != &file || written.begin > written.end || written.end > file.text().size())
        throw std::logic_error("a node of the translation has no place in the file");
    for (const syntax::Syntax& child : tree.children)
        requireOrigins(child, file);
}

/// The module that it gives, if it is translated and that parses.
std::optional<std::string> readAlgorithmIn(const std::string& text, std::optional<pluscal::Freshness> wanted) {
    const auto file = std::make_shared<const Source>("input", text);
    const std::optional<pluscal::Reading> reading = pluscal::readAlgorithm(file, [](std::string_view) { return true; });
    if (wanted && (!reading || reading->freshness != wanted))
        throw std::logic_error("a translation that was just written is not current");
    if (!reading)
        return {};
    Diagnostics diagnostics = reading->diagnostics;
    const syntax::ParsedFile parsed = syntax::parseModules(*reading->module, diagnostics);
    render(diagnostics);
    for (const syntax::Syntax& module : parsed.modules)
        requireOrigins(module, *file);
    return diagnostics.empty() ? std::optional(reading->module->text()) : std::nullopt;
}

void translateTwice(const Source& source) {
    for (pluscal::LineLexer lexer(source.text(), 0, true); lexer.next().kind != syntax::TokenKind::End;) {
    }
    if (const std::optional<std::string> translated = readAlgorithmIn(source.text(), {}))
        readAlgorithmIn(*translated, pluscal::Freshness::Current);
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
        else if (reader == "pluscal")
            translateTwice(source);
        else if (reader == "cfg")
            readConfig(source);
        else if (reader == "trace")
            readAndExportTraces(source);
        else if (reader == "tlastep")
            readAndSaveExploration(source);
        else if (reader == "lesson")
            lesson::readLesson(source);
        else
            throw std::invalid_argument("there is no such reader");
    } catch (const Failure& refusal) {
        render({refusal.diagnostic});
    }
}

} // namespace tlastep::test
