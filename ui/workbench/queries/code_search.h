// Questions about the text, across all the open files: where a word or a name occurs, and which actions use a variable.
// It also renames. The answers' places move along with an edit.
#pragma once

#include "core/semantics/spec.h"
#include "ui/workbench/files/joint_edits.h"
#include "ui/workbench/jobs/job.h"

#include <QTextCursor>
#include <array>

namespace tlastep {

class Project;

struct Hit {
    QTextCursor range;
    /// The heading that it is listed under.
    QString group;
    /// Where it was found, and its line's text then: before it, itself, and after it.
    int line = 0;
    std::array<QString, 3> text;
};

struct Hits {
    /// What they are: `12 uses of log`.
    QString title;
    std::vector<Hit> all;
    bool isOutOfDate = false;
};

class CodeSearch : public QObject {
    Q_OBJECT

public:
    CodeSearch(JobRunner& jobs, UiRequests& requests, Documents& documents, Project& project);

    /// Null if there is none, or the last edit has not been read.
    const semantics::Reference* nameAt(const Place& place) const;

    /// Literal, and whatever the case unless it has a capital.
    void findText(const QString& text);
    void findUses(const Place& name);
    void findAccesses(const Place& variable);
    const Hits& hits() const { return hits_; }

    /// Says so, and returns false, if the name there cannot be renamed.
    bool mayRename(const Place& name);
    void rename(const Place& name, const QString& newName);

Q_SIGNALS:
    void changed();

private:
    /// Null, with a remark, if there is none.
    const semantics::Reference* requireName(const Place& place) const;
    /// With a `name`, that stands for its line.
    void add(const Place& place, const QString& group, const QString& name = {});
    void present(const QString& title);
    void refuseRenaming(const QString& name, const Diagnostic& reason);
    QStringList otherFilesWith(const QString& word) const;

    UiRequests& requests_;
    Documents& documents_;
    Project& project_;
    JointEdits edits_;
    Hits hits_;
    Job finding_;
    Job renaming_;
};

} // namespace tlastep
