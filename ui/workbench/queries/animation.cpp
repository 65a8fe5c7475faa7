#include "ui/workbench/queries/animation.h"

#include "core/render/picture_file.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"

#include <QFileInfo>

namespace tlastep {
namespace {

const std::string viewName = "AnimView";

std::filesystem::path picturePath(const semantics::ModuleFile& file) {
    return std::filesystem::path(file.source->path()).replace_filename(render::pictureFileName(file.module));
}

bool definesPicture(const Spec& spec) {
    return std::ranges::any_of(spec.names(), [](const semantics::VisibleName& name) { return name.name == viewName; });
}

bool hasPictureFile(const semantics::ModuleFile& file) {
    return !file.builtIn && QFileInfo::exists(pathText(picturePath(file)));
}

/// Null if there is no picture.
std::shared_ptr<StepperPool> findPainter(const Position& position, const semantics::LoadOptions& options) {
    const Model& model = position.model();
    if (definesPicture(model.spec()))
        return position.pool;

    for (const semantics::ModuleFile& file : model.spec().files()) {
        if (!hasPictureFile(file))
            continue;
        const std::filesystem::path path = picturePath(file);
        // A module that extends both keeps the model's own definitions and constants in scope.
        const auto both = std::filesystem::path(path).replace_filename("PictureOf" + file.module + ".tla");
        semantics::LoadOptions withBoth = options;
        withBoth.unsavedText[both] = "---- MODULE " + both.stem().string() + " ----\nEXTENDS " + model.spec().name() +
                                     ", " + path.stem().string() + "\n====\n";
        Diagnostics diagnostics;
        const auto spec = Spec::load(both, withBoth, diagnostics);
        const auto painter = spec->valid() ? Model::bind(spec, model.options(), diagnostics) : nullptr;
        if (painter)
            return std::make_shared<StepperPool>(painter);
        for (const Diagnostic& diagnostic : diagnostics)
            if (diagnostic.severity == Severity::Error)
                throw Failure(diagnostic);
    }
    return nullptr;
}

std::optional<State> soleInitialState(const Position& start, const std::stop_token& stop) {
    const std::vector<explore::Step> steps = BorrowedStepper(start, stop)->nextSteps(2);
    return steps.size() == 1 ? std::optional(steps.front().state) : std::nullopt;
}

} // namespace

Animation::Animation(JobRunner& jobs, Documents& documents, Project& project, Exploration& exploration)
    : documents_(documents), project_(project), exploration_(exploration), job_(jobs) {
    connect(&exploration, &Exploration::modelChanged, this, [this] { painter_.reset(); });
    connect(&exploration, &Exploration::moved, this, &Animation::evaluate);
    // The last state's picture stays only while the next may come at once.
    grace_.setSingleShot(true);
    grace_.setInterval(200);
    connect(&grace_, &QTimer::timeout, this, [this] {
        if (job_.running())
            present({}, QObject::tr("Drawing the picture…"));
    });
    connect(&documents, &Documents::folderChanged, this, [this] {
        painter_.reset();
        evaluate();
    });
    job_.onFailure = [this](const Diagnostic& diagnostic) {
        present({}, QObject::tr("The picture fails: %1").arg(diagnosticText(diagnostic)));
    };
    job_.onStopped = [this] { present({}, QObject::tr("Drawing was stopped.")); };
}

bool Animation::exists() const {
    const Model* model = exploration_.model();
    return model != nullptr &&
           (definesPicture(model->spec()) || std::ranges::any_of(model->spec().files(), hasPictureFile));
}

void Animation::setWanted(bool wanted) {
    wanted_ = wanted;
    evaluate();
}

void Animation::evaluate() {
    job_.cancel();
    if (!wanted_)
        return;
    const Position position = exploration_.position();
    if (!position) {
        present({}, QObject::tr("A picture needs a spec, and a state that exists in it."));
        return;
    }
    for (const semantics::ModuleFile& file : position.model().spec().files())
        if (!file.builtIn)
            documents_.follow(picturePath(file));
    const semantics::LoadOptions options = painter_ ? semantics::LoadOptions() : project_.loadOptions();
    const auto work = [position, known = painter_, vocabulary = exploration_.tree().vocabulary(),
                       options](const JobContext& context) {
        const auto painter = known ? known : findPainter(position, options);
        const std::optional<State> state =
            !painter || position.state ? position.state : soleInitialState(position, context.stop);
        if (!painter || !state)
            return std::pair(painter, render::Picture());
        const auto inPainter = [&](const State& own) {
            return explore::translate({vocabulary, own}, *painter->model());
        };
        Position there{painter, inPainter(*state), std::nullopt, std::max<std::size_t>(position.level, 1)};
        if (!explore::isComplete(*there.state))
            throw Failure(Fault::Spec, QObject::tr("its module has variables that the spec lacks").toStdString());
        if (position.previous)
            there.previous = inPainter(*position.previous);
        return std::pair(painter, render::pictureOf(BorrowedStepper(there, context.stop)->evaluate(viewName)));
    };
    grace_.start();
    job_.start(
        QObject::tr("Drawing the picture"), work,
        [this](const std::pair<std::shared_ptr<StepperPool>, render::Picture>& drawn) {
            painter_ = drawn.first;
            present(drawn.second,
                    painter_ ? QObject::tr("Choose an initial state to see its picture.")
                             : QObject::tr(
                                   "This spec has no picture. To give it one, define AnimView with the SVG module, in "
                                   "the spec or in a file %1 beside it. Each lesson has such a file.")
                                   .arg(qt(render::pictureFileName(project_.choice().spec.stem().string()))));
        });
}

void Animation::present(render::Picture picture, QString message) {
    picture_ = std::move(picture);
    message_ = std::move(message);
    Q_EMIT changed();
}

} // namespace tlastep
