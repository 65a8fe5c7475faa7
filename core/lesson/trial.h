// A student's spec in the handout's folder, under the handout's model, with a goal's own definitions added in a module
// that extends it. Nothing is written to disk.
#pragma once

#include "core/check/result.h"
#include "core/lesson/handout.h"

namespace tlastep::lesson {

class Trial {
public:
    /// Throws a Failure if the copy, or the definitions beside it, have an error.
    Trial(const Handout& handout, const Source& copy, const std::string& definitions, std::stop_token stop);

    const Spec& spec() const { return *spec_; }
    const semantics::ModuleFile& copy() const;

    /// The handout's model, with `config` added to its own. These two throw a Failure.
    std::shared_ptr<const Model> whole(const std::string& config) const;
    /// With no check but that of one property, which the handout's does not list.
    std::shared_ptr<const Model> only(const std::string& property) const;

    /// Ends with a violation, or with a success after all states. Throws Stopped, or a Failure for any other end.
    check::CheckResult check(const Model& model) const;

private:
    /// Settings for the constants that the student has declared to name values of the model.
    std::string addedConstants() const;
    std::shared_ptr<const Model> bind(model::ModelOptions options, const std::string& config) const;

    const Handout& handout_;
    std::string module_;
    std::shared_ptr<const Spec> spec_;
    std::stop_token stop_;
};

Failure tooManyStates();

} // namespace tlastep::lesson
