#include "ui/workbench/queries/tutor.h"

#include "ui/workbench/exploration.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/files/examples.h"
#include "ui/workbench/files/lesson_copies.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {

Tutor::Tutor(JobRunner& jobs, UiRequests& requests, Documents& documents, Project& project, Exploration& exploration)
    : requests_(requests), documents_(documents), project_(project), exploration_(exploration), preparing_(jobs),
      loading_(jobs), gradingPaths_(jobs), gradingSpec_(jobs) {
    connect(&project, &Project::choiceChanged, this, &Tutor::follow);
    connect(&requests, &UiRequests::outdated, this, &Tutor::voidGrades);
    connect(&project, &Project::loaded, this, &Tutor::gradeSpec);
    connect(&exploration, &Exploration::treeChanged, this, &Tutor::gradePaths);
    connect(&exploration, &Exploration::replayEnded, this, &Tutor::gradePaths);
    preparing_.onFailure = [this](const Diagnostic& diagnostic) {
        const bool namesFile = diagnostic.place.line == 0 && !diagnostic.place.path.empty();
        requests_.complain(QObject::tr("The lesson was not opened: %1")
                               .arg(namesFile ? qt(diagnostic.place.path) + ": " + messageText(diagnostic)
                                              : diagnosticText(diagnostic)));
    };
    loading_.onFailure = [this](const Diagnostic& diagnostic) {
        requests_.complain(
            QObject::tr("The lesson's goals cannot be checked. Is a module missing from its \"files\"? %1")
                .arg(diagnosticText(diagnostic)));
    };
    for (Job* job : {&gradingPaths_, &gradingSpec_}) {
        const bool ofPaths = job == &gradingPaths_;
        job->onStopped = [this, ofPaths] {
            explainMissingGrades(ofPaths,
                                 QObject::tr("Checking this goal was stopped. It starts again after an edit."));
        };
        job->onFailure = [this, ofPaths](const Diagnostic& diagnostic) {
            explainMissingGrades(ofPaths, QObject::tr("Checking this goal failed: %1").arg(diagnosticText(diagnostic)));
        };
    }
}

void Tutor::prepare(const std::filesystem::path& path, std::function<void(const std::filesystem::path&)> then) {
    const auto work = [path, known = course_.files](const JobContext&) {
        Course course{lessonsIn(path), path};
        if (!course.files.empty())
            course.opened = firstUnsolved(course.files);
        else
            course.files = std::ranges::count(known, path) > 0 ? known : lessonsIn(path.parent_path());
        course.spec = copyLesson(course.opened, lesson::Handout::load(course.opened)->lesson);
        return course;
    };
    preparing_.start(QObject::tr("Reading the lesson"), work, [this, then = std::move(then)](const Course& course) {
        course_ = course;
        Q_EMIT requests_.fileUsed(course.opened);
        then(course.spec);
    });
}

std::filesystem::path Tutor::nextInCourse() const {
    const auto opened = std::ranges::find(course_.files, course_.opened);
    return course_.spec == spec_ && course_.files.end() - opened > 1 ? *std::next(opened) : std::filesystem::path();
}

const Example* Tutor::example() const {
    return exampleAt(spec_);
}

void Tutor::follow() {
    preparing_.cancel();
    if (project_.choice().spec == spec_)
        return;
    spec_ = project_.choice().spec;
    loading_.cancel();
    begin(nullptr);
    const Example* bundled = example();
    if (bundled == nullptr && lessonFileOfCopy(spec_).empty())
        return;
    const auto work = [bundled, spec = spec_](const JobContext&) {
        // A copy that an older release made, and that is opened by its path, has no handout yet.
        if (bundled != nullptr && lessonFileOfCopy(spec).empty())
            bundled->unpack();
        return lesson::Handout::load(lessonFileOfCopy(spec));
    };
    loading_.start(QObject::tr("Reading the lesson"), work, [this](std::shared_ptr<const lesson::Handout> handout) {
        begin(std::move(handout));
        if (handout_->hasPicture())
            Q_EMIT requests_.showPane("Picture");
        gradePaths();
        gradeSpec();
    });
}

void Tutor::begin(std::shared_ptr<const lesson::Handout> handout) {
    gradingPaths_.cancel();
    gradingSpec_.cancel();
    handout_ = std::move(handout);
    grades_.assign(handout_ ? handout_->lesson.goals.size() : 0, std::nullopt);
    Q_EMIT lessonChanged();
}

void Tutor::voidGrades() {
    gradingPaths_.cancel();
    gradingSpec_.cancel();
    std::ranges::fill(grades_, std::nullopt);
    Q_EMIT gradesChanged();
}

void Tutor::gradePaths() {
    if (!handout_ || !project_.modelIsCurrent())
        return;
    const auto work = [handout = handout_, tree = exploration_.tree().copyForReading()](const JobContext& context) {
        Grades grades;
        for (const lesson::Goal& goal : handout->lesson.goals)
            grades.push_back(goal.isAboutPath() ? std::optional(lesson::gradePaths(*handout, goal, tree, context.stop))
                                                : std::nullopt);
        return grades;
    };
    gradingPaths_.start(QObject::tr("Checking the goals"), work, [this](const Grades& grades) { adopt(grades); });
}

void Tutor::gradeSpec() {
    const Document* document = handout_ ? documents_.find(spec_) : nullptr;
    // Nothing is searched until the student has changed something.
    if (document == nullptr || document->text() == handout_->specText().text())
        return;
    const auto work = [handout = handout_, copy = Source(spec_.string(), document->text())](const JobContext& context) {
        Grades grades;
        for (const lesson::Goal& goal : handout->lesson.goals)
            grades.push_back(goal.isAboutPath() ? std::nullopt
                                                : std::optional(lesson::gradeSpec(*handout, goal, copy, context.stop)));
        return grades;
    };
    gradingSpec_.start(QObject::tr("Checking the goals"), work, [this](const Grades& grades) { adopt(grades); });
}

void Tutor::adopt(const Grades& grades) {
    std::optional<std::size_t> firstNew;
    for (std::size_t index = 0; index < grades.size(); ++index) {
        const std::optional<lesson::Grade>& grade = grades[index];
        if (!grade)
            continue;
        grades_[index] = grade;
        if (const lesson::Goal& goal = handout_->lesson.goals[index]; grade->isMet && !wasSolved(spec_, goal)) {
            rememberSolved(spec_, goal);
            firstNew = firstNew.value_or(index);
        }
    }
    Q_EMIT gradesChanged();
    if (firstNew)
        Q_EMIT solved(*firstNew);
}

void Tutor::explainMissingGrades(bool ofPaths, const QString& why) {
    for (std::size_t index = 0; index < grades_.size(); ++index)
        if (handout_->lesson.goals[index].isAboutPath() == ofPaths)
            grades_[index] = lesson::Grade{.remark = why.toStdString()};
    Q_EMIT gradesChanged();
}

GoalStanding Tutor::standingOf(std::size_t goal) const {
    using State = GoalStanding::State;
    const lesson::Grade grade = grades_.at(goal).value_or(lesson::Grade());
    if (grade.isMet && !grade.isOfEarlierText)
        return {State::Solved};
    return {wasSolved(spec_, handout_->lesson.goals[goal]) ? State::SolvedEarlier : State::Open, qt(grade.remark)};
}

bool Tutor::hasOtherModel() const {
    return handout_ && project_.config() && project_.config()->text() != handout_->model->options().config->text();
}

void Tutor::restore() {
    if (!handout_)
        return;
    const std::shared_ptr<const lesson::Handout> handout = handout_;
    std::vector<std::shared_ptr<const Source>> originals{handout->model->options().config};
    for (const semantics::ModuleFile& file : handout->model->spec().files())
        if (!file.builtIn)
            originals.push_back(file.source);
    for (const auto& original : originals)
        if (Document* own = documents_.find(spec_.parent_path() / std::filesystem::path(original->path()).filename()))
            own->replaceText(original->text());
}

} // namespace tlastep
