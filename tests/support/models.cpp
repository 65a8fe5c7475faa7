#include "tests/support/models.h"

#include "core/semantics/spec_extension.h"

#include <algorithm>

namespace tlastep::test {

std::shared_ptr<const Model> modelOf(const std::string& units, const std::string& config) {
    const std::filesystem::path path = "/nowhere/Test.tla";
    Diagnostics diagnostics;
    const auto spec =
        Spec::load(path, {.unsavedText = {{path, "---- MODULE Test ----\n" + units + "\n====\n"}}}, diagnostics);
    semantics::throwFirstError(diagnostics);
    auto model = Model::bind(spec, {.config = std::make_shared<const Source>("Test.cfg", config)}, diagnostics);
    semantics::throwFirstError(diagnostics);
    return model;
}

std::string textOf(const Model& model, const State& state) {
    std::string text = model.stateText(state);
    std::ranges::replace(text, '\n', ' ');
    return text.substr(0, text.size() - 1);
}

} // namespace tlastep::test
