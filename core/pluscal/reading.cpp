#include "core/pluscal/reading.h"

#include "core/platform/phrase.h"
#include "core/pluscal/parser.h"
#include "core/pluscal/source_map.h"

namespace tlastep::pluscal {
namespace {

std::shared_ptr<const Source> mapped(const Source& file, std::string text, std::shared_ptr<const SourceMap> map) {
    return std::make_shared<const Source>(file.path(), std::move(text), file.format(), std::move(map));
}

void runStored(Reading& reading) {
    Diagnostic warning =
        reading.diagnostics.empty()
            ? Diagnostic::at(reading.opening, Fault::Spec,
                             phrase("its `{}` is not what this algorithm gives", reading.differences.front().name))
            : reading.diagnostics.front();
    warning.severity = Severity::Warning;
    warning.message =
        reading.diagnostics.empty()
            ? phrase("the translation in the file is what runs, and {}", warning.message)
            : phrase("the translation in the file is what runs, and the algorithm cannot be translated: {}",
                     warning.message);
    reading.diagnostics = {std::move(warning)};
    reading.runsAlgorithm = false;
}

} // namespace

std::optional<Reading> readAlgorithm(const std::shared_ptr<const Source>& file,
                                     FunctionRef<bool(std::string_view)> supersedes) {
    const std::optional<Span> opening = findAlgorithm(*file);
    if (!opening)
        return {};
    Reading reading{.module = file, .opening = *opening, .freshness = Freshness::Stale};
    try {
        reading.stored = storedLines(*opening).value_or(Span());
        if (!reading.stored.source && !isInComment(*opening))
            return {};
        std::optional<Translation> translation = translate(*opening, reading.diagnostics);
        if (!holdsText(reading.stored)) {
            reading.freshness = Freshness::Missing;
        } else if (translation) {
            Comparison comparison = compareTranslations(reading.stored.text(), translation->text);
            reading.differences = std::move(comparison.differences);
            reading.additions = std::move(comparison.additions);
            if (reading.differences.empty()) {
                reading.freshness = Freshness::Current;
                reading.module = mapped(
                    *file, file->text(),
                    std::make_shared<const SourceMap>(file, std::move(*translation), reading.stored, comparison));
                return reading;
            }
        }
        if (reading.freshness == Freshness::Stale && !supersedes(reading.stored.text())) {
            runStored(reading);
        } else if (translation) {
            const Splice splice = fileWith(*translation);
            reading.module =
                mapped(*file, splice.text, std::make_shared<const SourceMap>(file, std::move(*translation), splice));
        }
    } catch (const Failure& failure) {
        reading.diagnostics = {failure.diagnostic};
        if (reading.freshness == Freshness::Stale)
            runStored(reading);
    }
    return reading;
}

} // namespace tlastep::pluscal
