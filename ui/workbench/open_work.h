// What a window has open, be it a spec or a trace with none, and what that is called.
#pragma once

#include <QObject>

namespace tlastep {

class Documents;
class Project;
class Traces;

class OpenWork : public QObject {
    Q_OBJECT

public:
    OpenWork(const Documents& documents, const Project& project, const Traces& traces);

    bool exists() const;
    /// In the editor or in the model form.
    bool hasUnsavedText() const;
    /// The spec's name, or the trace's.
    QString title() const;
    /// Where a file that is made from it might go.
    QString suggestedPath(const QString& extension) const;

Q_SIGNALS:
    /// Another spec, model or trace is open, or none.
    void changed();

private:
    const Documents& documents_;
    const Project& project_;
    const Traces& traces_;
};

} // namespace tlastep
