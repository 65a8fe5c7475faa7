#include "core/check/scope.h"

#include "core/model/compiled_model.h"

namespace tlastep::check {

ModelScope scopeOf(const Model& model) {
    const syntax::Config& config = model.compiled().config;
    const auto add = [](std::vector<std::string>& texts, const std::vector<syntax::ConfigName>& names) {
        for (const syntax::ConfigName& name : names)
            texts.push_back(name.text);
    };
    ModelScope scope{.hasBehaviour = model.hasBehaviour(), .assumptions = model.compiled().assumptions.size()};
    add(scope.postconditions, config.postconditions);
    if (!scope.hasBehaviour)
        return scope;
    scope.checked.deadlock = model.checksDeadlock();
    add(scope.checked.invariants, config.invariants);
    add(scope.checked.properties, config.properties);
    add(scope.possibilities, config.possible);
    add(scope.constraints, config.constraints);
    add(scope.constraints, config.actionConstraints);
    if (config.symmetry)
        scope.merging.push_back("SYMMETRY " + config.symmetry->text);
    if (config.view)
        scope.merging.push_back("VIEW " + config.view->text);
    return scope;
}

} // namespace tlastep::check
