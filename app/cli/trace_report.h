// A path that a command has found: as text, as JSON and in a file.
#pragma once

#include "core/check/result.h"
#include "core/text/json.h"

namespace tlastep::cli {

/// As the model's ALIAS shows it, or as it is if there is none that works on every state.
std::string traceText(const std::shared_ptr<const Model>& model, const check::Behaviour& trace);

/// Adds `trace`, and for a lasso `loop`.
void addTrace(Json& report, const Model& model, const check::Behaviour& trace);

/// In the format that the file's ending names. Prints the error and returns false if it cannot.
bool writeTrace(const std::string& file, const std::string& title, const std::shared_ptr<const Model>& model,
                const check::Behaviour& trace);

} // namespace tlastep::cli
