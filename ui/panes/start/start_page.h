// What shows while nothing is open: ways to begin, the recent files, and the bundled examples.
#pragma once

#include <QScrollArea>

class QVBoxLayout;

namespace tlastep {

class UiRequests;

/// The newest first.
QStringList recentFiles();
void rememberFile(const QString& path);

class StartPage : public QScrollArea {
public:
    /// `beginnings` are the commands to offer first.
    StartPage(UiRequests& requests, const QList<QAction*>& beginnings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeIntroduction(const QList<QAction*>& beginnings);
    QLayout* makeExamples();

    UiRequests& requests_;
    QVBoxLayout* recent_;
};

} // namespace tlastep
