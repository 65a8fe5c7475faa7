// Requests for the person's attention. Whoever has something to show says so here, and whichever pane can show it
// listens, so that no pane knows another.
#pragma once

#include "core/explore/explored_tree.h"
#include "core/text/source.h"
#include "ui/workbench/notice.h"

#include <QObject>

namespace tlastep {

struct Example;

class UiRequests : public QObject {
    Q_OBJECT

public:
    void inform(const QString& text) { Q_EMIT notice({.text = text}); }
    void complain(const QString& text) { Q_EMIT notice({.tone = Tone::Bad, .text = text}); }
    void conclude(Notice verdict) {
        verdict.isVerdict = true;
        Q_EMIT notice(verdict);
    }
    void withdraw(const QString& topic) { Q_EMIT notice({.topic = topic}); }

Q_SIGNALS:
    void notice(const tlastep::Notice& notice);
    /// The text or the model has changed, so every verdict is out of date.
    void outdated();
    /// A new model is in use, so the last result has no more to say, unless it is a verdict.
    void modelReplaced();
    /// A passing remark, for the status bar.
    void remark(const QString& text);
    /// A line that the spec printed.
    void printed(const QString& line);
    /// Tints a stretch of source and scrolls to it. A place with no line clears the tint.
    void highlightSource(const tlastep::Place& place);
    /// Puts the editor's cursor there.
    void editSource(const tlastep::Place& place);
    /// Of any kind, in place of the open work.
    void openFile(const std::filesystem::path& path);
    void openExample(const tlastep::Example& example);
    /// For the list of recent files.
    void fileUsed(const std::filesystem::path& path);
    void showPane(const QString& name);
    void focusPane(const QString& name);
    /// The current path, in whichever pane suits it.
    void showPath();
    /// The current path beside the one through this node.
    void comparePaths(tlastep::NodeId other);
    void showModelForm();
    /// Shows how a stored translation differs from its algorithm's.
    void showTranslation(const std::filesystem::path& path);
    /// Asks for a spec's file, for the trace that is open.
    void askForSpec();
    void askForEncoding(const std::function<void(text::Encoding)>& chosen);
    /// Asks for a note on the current step.
    void askForNote();
    void askForExpectation();
    /// A successor to show in place of the current state. An empty snapshot ends the preview.
    void preview(const QString& label, const explore::Snapshot& successor);
};

} // namespace tlastep
