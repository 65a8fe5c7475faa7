// A path written out for other people and programs. No model is needed. ITF and TLC text read back exactly. In CSV a
// value never becomes a formula, and in HTML never markup.
#pragma once

#include "core/story/corrections.h"
#include "core/trace/trace.h"

namespace tlastep::exports {

enum class ExportFormat { Itf, Tlc, Csv, Html };

struct ExportedPath {
    /// The spec's name, or what the path shows.
    std::string title;
    const std::vector<std::string>& variables;
    const check::Behaviour& behaviour;

    // For the HTML page. With a model it has the verdict and the spec, and its diagram has every arrow.
    std::shared_ptr<const Model> model;
    /// By the index of the state.
    std::map<std::size_t, std::string> notes;
    story::Corrections corrections;
    std::stop_token stop;
};

/// UTF-8. Needs a DeepThread.
std::string exportPath(const ExportedPath& path, ExportFormat format);

/// A trace as it was read. From ITF to ITF, it keeps all that the file had: types, constants and other tools' notes.
std::string exportTrace(const trace::Trace& trace, ExportFormat format);

/// `.json` and `.itf` are ITF, `.csv` is CSV, `.html` and `.htm` are HTML, and anything else is TLC text.
ExportFormat exportFormatOf(const std::filesystem::path& file);

// The formats one by one.
std::string toItf(const ExportedPath& path);
std::string rewriteItf(const trace::Trace& trace);
std::string toTlcText(const ExportedPath& path);
std::string toCsv(const ExportedPath& path);
std::string toHtmlPage(const ExportedPath& path);

} // namespace tlastep::exports
