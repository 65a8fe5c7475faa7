// The lesson and the task of a bundled example, above its text. It shows only while an example is open.
#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace tlastep {

class Documents;
class OpenWork;
class Project;
struct Example;

class LessonCard : public QWidget {
public:
    LessonCard(const Documents& documents, const Project& project, const OpenWork& openWork);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void follow();
    void refresh();
    void restoreText();

    const Documents& documents_;
    const Project& project_;
    const Example* example_ = nullptr;
    QLabel* title_;
    QLabel* lesson_;
    QLabel* task_;
    QToolButton* hint_;
    QToolButton* fold_;
};

} // namespace tlastep
