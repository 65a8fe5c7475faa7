#include "core/lesson/trial.h"

#include "core/check/check.h"
#include "core/lesson/goals.h"
#include "core/model/compiled_model.h"
#include "core/platform/phrase.h"
#include "core/text/words.h"

#include <fmt/format.h>

#include <algorithm>

namespace tlastep::lesson {

Failure tooManyStates() {
    return {Span(), Fault::Limit, phrase("the spec has more than {} states", text::counted(mostStates, "")),
            phrase("Look for a variable that can grow without end.")};
}

Trial::Trial(const Handout& handout, const Source& copy, const std::string& definitions, std::stop_token stop)
    : handout_(handout), module_(std::filesystem::path(copy.path()).stem().string()), stop_(std::move(stop)) {
    const std::filesystem::path root = handout.folder / "LessonGoal.tla";
    // An algorithm is what the student is asked to mend, whatever translation stands under it.
    const semantics::LoadOptions options{
        .unsavedText = {{handout.folder / (module_ + ".tla"), copy.text()},
                        {root, fmt::format("---- MODULE LessonGoal ----\nEXTENDS {}\n{}====\n", module_, definitions)}},
        .supersedes = [](std::string_view) { return true; }};
    Diagnostics diagnostics;
    spec_ = Spec::load(root, options, diagnostics);
    throwFirstError(diagnostics);
}

const semantics::ModuleFile& Trial::copy() const {
    return *std::ranges::find(spec_->files(), module_, &semantics::ModuleFile::module);
}

std::shared_ptr<const Model> Trial::whole(const std::string& config) const {
    return bind({}, config);
}

std::shared_ptr<const Model> Trial::only(const std::string& property) const {
    const syntax::Config& given = handout_.model->compiled().config;
    model::ModelOptions options{.checksDeadlock = false};
    for (const auto* names : {&given.invariants, &given.properties})
        for (const syntax::ConfigName& listed : *names)
            options.unchecked.push_back(listed.text);
    return bind(std::move(options), "PROPERTY " + property);
}

std::shared_ptr<const Model> Trial::bind(model::ModelOptions options, const std::string& config) const {
    const Source& given = *handout_.model->options().config;
    options.config = std::make_shared<const Source>(given.path(), given.text() + '\n' + addedConstants() + config);
    Diagnostics diagnostics;
    std::shared_ptr<const Model> model = Model::bind(spec_, std::move(options), diagnostics);
    throwFirstError(diagnostics);
    return model;
}

std::string Trial::addedConstants() const {
    const model::CompiledModel& given = handout_.model->compiled();
    std::string settings;
    for (const semantics::VisibleName& name : spec_->names()) {
        const auto setsIt = [&](const syntax::ConfigConstant& setting) { return setting.name.text == name.name; };
        if (name.kind != semantics::NameKind::Constant || std::ranges::any_of(given.config.constants, setsIt))
            continue;
        if (!given.modelValues.contains(name.name))
            throw Failure(name.declaration, Fault::Config, phrase("the lesson's model has no constant {}", name.name),
                          phrase("Define it instead of declaring it, as in {} == 3.", name.name));
        settings += fmt::format("CONSTANT {0} = {0}\n", name.name);
    }
    return settings;
}

check::CheckResult Trial::check(const Model& model) const {
    std::stop_source ending;
    const std::stop_callback relay(stop_, [&] { ending.request_stop(); });
    check::CheckOptions options{.workers = 1};
    options.stop = ending.get_token();
    options.progress = [&](const check::Progress& figures) {
        if (figures.distinct > mostStates)
            ending.request_stop();
    };
    check::CheckResult result = check::check(model, options);
    base::throwIfStopped(stop_);
    if (result.error)
        throw Failure(*result.error);
    if (result.outcome == check::Outcome::Stopped)
        throw tooManyStates();
    if (result.outcome == check::Outcome::Success && !result.isComplete)
        throw Failure(Fault::Spec, phrase("the spec ended the search early"));
    return result;
}

} // namespace tlastep::lesson
