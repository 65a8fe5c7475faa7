// The lesson and the task of a bundled example, above its text. It shows only while an example is open.
#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace tlastep {

class Workbench;
struct Example;

class LessonCard : public QWidget {
public:
    explicit LessonCard(Workbench& workbench);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void follow();
    void refresh();
    void restoreText();

    Workbench& workbench_;
    const Example* example_ = nullptr;
    QLabel* title_;
    QLabel* lesson_;
    QLabel* task_;
    QToolButton* hint_;
    QToolButton* fold_;
};

} // namespace tlastep
