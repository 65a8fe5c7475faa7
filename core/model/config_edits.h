// What a config leaves out, and the small changes to it that a verdict or an error can offer. Each gives the whole new
// text, with its comments and its layout kept.
#pragma once

#include "core/model/form.h"

namespace tlastep::ide {
class Sorts;
}

namespace tlastep::model {

/// The state predicates that neither the spec nor `config` mentions, and so are likely meant as invariants. `config`
/// may be null.
std::vector<std::string> unlistedPredicates(const Spec& spec, const ide::Sorts& sorts, const Source* config);

std::string allowingDeadlock(const Source& config);
std::string addingInvariants(const Source& config, const std::vector<std::string>& names);

struct ConfigMend {
    std::string removed;
    /// Empty if nothing takes its place.
    std::string added;
    std::string text;
};
/// For an error at a listed invariant, property or constraint that the spec does not define. An invariant gives way to
/// the `unlisted` predicate, if there is just one.
std::optional<ConfigMend> mendForUndefined(const Spec& spec, const Source& config, const Place& error,
                                           const std::vector<std::string>& unlisted);

/// Takes out of `names` those that neither the spec nor the form defines, and returns them.
std::vector<std::string> takeUndefined(std::vector<std::string>& names, const ModelForm& form, const Spec& spec);

} // namespace tlastep::model
