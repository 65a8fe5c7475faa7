#include "ui/workbench/open_work.h"

#include "ui/workbench/files/documents.h"
#include "ui/workbench/files/lesson_copies.h"
#include "ui/workbench/files/traces.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"

#include <QDir>

namespace tlastep {

OpenWork::OpenWork(const Documents& documents, const Project& project, const Traces& traces)
    : documents_(documents), project_(project), traces_(traces) {
    connect(&project, &Project::choiceChanged, this, &OpenWork::changed);
    connect(&traces, &Traces::changed, this, &OpenWork::changed);
}

bool OpenWork::exists() const {
    return project_.isOpen() || !traces_.nameWithoutSpec().isEmpty();
}

bool OpenWork::hasUnsavedText() const {
    return !documents_.unsavedNames().isEmpty() || project_.hasUnsavedForm();
}

QString OpenWork::title() const {
    return project_.isOpen() ? pathText(project_.choice().spec.stem()) : traces_.nameWithoutSpec();
}

QString OpenWork::suggestedPath(const QString& extension) const {
    const bool besideSpec = project_.isOpen() && lessonFileOfCopy(project_.choice().spec).empty();
    const QString folder = besideSpec ? pathText(project_.choice().spec.parent_path()) : QDir::currentPath();
    return folder + '/' + QFileInfo(title()).completeBaseName() + '.' + extension;
}

} // namespace tlastep
