// Saves the model form as files that TLC accepts: the `.cfg` that the person named, and if that cannot hold every
// value, the module of the same name. A name that would lose text, or would not open as this model again, is refused.
#pragma once

#include "core/model/discovery.h"
#include "core/model/form.h"
#include <QString>

namespace tlastep {

class Documents;

class FormFiles {
public:
    FormFiles(Documents& documents, const Spec& spec, const model::ModelForm& form);

    std::filesystem::path suggestedConfig() const;
    /// Throws a Failure.
    model::ModelFiles write(std::filesystem::path config) const;

private:
    /// Why the values cannot go into this module; empty if they can.
    QString obstacleTo(const std::filesystem::path& module) const;
    bool needsModule() const { return !expressions_.empty() || form_.needsOwnModule(); }
    bool exists(const std::filesystem::path& file) const;
    void editRoot(const std::string& text) const;

    Documents& documents_;
    const Spec& spec_;
    const model::ModelForm& form_;
    std::filesystem::path root_;
    model::ConstantExpressions expressions_;
};

} // namespace tlastep
