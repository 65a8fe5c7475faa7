// What shows while nothing is open: ways to begin, the recent files, and the course with how far it has been solved.
#pragma once

#include <QScrollArea>

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace tlastep {

class StartCard;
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
    QLayout* makeCourse();
    void showProgress();
    void showRecentFiles();

    UiRequests& requests_;
    QVBoxLayout* recent_;
    QLabel* progress_;
    QPushButton* next_;
    /// In step with bundledExamples().
    std::vector<StartCard*> lessons_;
};

} // namespace tlastep
