#include "core/lesson/handout.h"

#include "core/model/compiled_model.h"
#include "core/platform/phrase.h"

#include <algorithm>

namespace tlastep::lesson {
namespace {

bool defines(const Spec& spec, const std::string& name) {
    return std::ranges::count(spec.names(), name, &semantics::VisibleName::name) > 0;
}

void requireFit(const Goal& goal, const Model& model) {
    const auto refuse = [&](const std::string& message) {
        throw Failure(Diagnostic{.fault = Fault::Input, .message = message, .place = goal.place});
    };
    const syntax::Config& config = model.compiled().config;
    const auto lists = [&](const std::vector<syntax::ConfigName>& names) {
        return std::ranges::count(names, goal.name, &syntax::ConfigName::text) > 0;
    };
    if (goal.kind == Goal::Kind::Violate && !lists(config.invariants) && !lists(config.properties))
        refuse(phrase("this goal is to violate {}, which the .cfg does not list", goal.name));
    std::vector<std::string> named = goal.keep;
    named.insert(named.end(), goal.free.begin(), goal.free.end());
    for (const Bug& bug : goal.bugs)
        named.push_back(bug.definition);
    for (const std::string& name : named)
        if (!defines(model.spec(), name))
            refuse(phrase("this goal names {}, which the spec does not define", name));
    for (const std::string& state : goal.states) {
        try {
            model.compiled().expression(state);
        } catch (const Failure& failure) {
            refuse(phrase("in a state of this goal: {}", failure.diagnostic.message));
        }
    }
}

} // namespace

void throwFirstError(const Diagnostics& diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics)
        if (diagnostic.severity == Severity::Error)
            throw Failure(diagnostic);
}

std::shared_ptr<const Handout> Handout::load(const std::filesystem::path& lessonFile) {
    auto handout = std::make_shared<Handout>();
    handout->lesson = readLessonFile(lessonFile);
    handout->folder = std::filesystem::absolute(lessonFile).lexically_normal().parent_path();
    const std::filesystem::path stem = handout->folder / handout->lesson.module;
    Diagnostics diagnostics;
    const auto spec = Spec::load(stem.string() + ".tla", {}, diagnostics);
    throwFirstError(diagnostics);
    handout->model = Model::bind(spec, {.config = Source::read(stem.string() + ".cfg")}, diagnostics);
    throwFirstError(diagnostics);
    if (!handout->model->hasBehaviour())
        throw Failure(Diagnostic{.fault = Fault::Config,
                                 .message = phrase("a lesson's model needs a SPECIFICATION, or INIT and NEXT"),
                                 .place = {stem.string() + ".cfg"}});
    for (const Goal& goal : handout->lesson.goals)
        requireFit(goal, *handout->model);
    return handout;
}

bool Handout::hasPicture() const {
    std::error_code error;
    return defines(model->spec(), "AnimView") || std::filesystem::exists(folder / lesson.pictureName(), error);
}

} // namespace tlastep::lesson
