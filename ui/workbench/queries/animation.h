// The picture of the current state: `AnimView` from the spec, or from `<Spec>_anim.tla` beside it, as SVG text. It is
// evaluated only while somebody is looking. Before the first step it is that of the initial state, if there is only
// one.
#pragma once

#include "core/render/picture.h"
#include "ui/workbench/jobs/job.h"
#include "ui/workbench/jobs/position.h"

namespace tlastep {

class Documents;
class Exploration;
class Project;

class Animation : public QObject {
    Q_OBJECT

public:
    Animation(JobRunner& jobs, Documents& documents, Project& project, Exploration& exploration);

    /// Whether the spec has a picture, be it wanted or not.
    bool exists() const;
    void setWanted(bool wanted);
    /// Empty if there is none; message() then says why.
    const render::Picture& picture() const { return picture_; }
    const QString& message() const { return message_; }

Q_SIGNALS:
    void changed();

private:
    void evaluate();
    void present(render::Picture picture, QString message);

    Documents& documents_;
    Project& project_;
    Exploration& exploration_;
    bool wanted_ = false;
    /// The model that has AnimView, once it has been found.
    std::shared_ptr<StepperPool> painter_;
    render::Picture picture_;
    QString message_;
    QTimer grace_;
    Job job_;
};

} // namespace tlastep
