// The lesson that the open spec is a copy of, and which of its goals are met. Goals about paths are graded after each
// step, and goals about the spec after each edit. An edit voids every grade, so none is ever of another text.
#pragma once

#include "core/lesson/goals.h"
#include "ui/workbench/jobs/job.h"

namespace tlastep {

class Documents;
class Exploration;
class Project;
class UiRequests;
struct Example;

struct GoalStanding {
    enum class State { Open, Solved, SolvedEarlier };

    State state = State::Open;
    /// Why it is not met now, if there is more to say than the task.
    QString remark;
};

class Tutor : public QObject {
    Q_OBJECT

public:
    Tutor(JobRunner& jobs, UiRequests& requests, Documents& documents, Project& project, Exploration& exploration);

    /// Reads a teacher's lesson, or a folder's first that is not solved, and calls `then` with the spec of the
    /// student's copy.
    void prepare(const std::filesystem::path& path, std::function<void(const std::filesystem::path&)> then);

    /// Null unless one is open.
    const lesson::Lesson* lesson() const { return handout_ ? &handout_->lesson : nullptr; }
    /// Null unless it is a bundled one.
    const Example* example() const;
    /// The file of the lesson that follows the open one in a teacher's folder, or nothing.
    std::filesystem::path nextInCourse() const;
    GoalStanding standingOf(std::size_t goal) const;
    /// The model on screen is not the handout's, with which the goals are checked.
    bool hasOtherModel() const;
    /// Puts the handout's text back, as an edit that can be undone.
    void restore();

Q_SIGNALS:
    /// Another lesson is open, or none.
    void lessonChanged();
    void gradesChanged();
    /// For the first time. Follows gradesChanged.
    void solved(std::size_t goal);

private:
    /// With none for the goals that were not graded.
    using Grades = std::vector<std::optional<lesson::Grade>>;

    /// A teacher's lessons, the one of them that was opened last, and its copy.
    struct Course {
        std::vector<std::filesystem::path> files;
        std::filesystem::path opened;
        std::filesystem::path spec;
    };

    void follow();
    void begin(std::shared_ptr<const lesson::Handout> handout);
    void voidGrades();
    void gradePaths();
    void gradeSpec();
    void adopt(const Grades& grades);
    void explainMissingGrades(bool ofPaths, const QString& why);

    UiRequests& requests_;
    Documents& documents_;
    Project& project_;
    Exploration& exploration_;
    std::filesystem::path spec_;
    std::shared_ptr<const lesson::Handout> handout_;
    Course course_;
    Grades grades_;
    Job preparing_;
    Job loading_;
    Job gradingPaths_;
    Job gradingSpec_;
};

} // namespace tlastep
