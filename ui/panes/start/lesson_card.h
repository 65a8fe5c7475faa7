// The open lesson, above its spec: its text, one goal at a time, that goal's hints, and what solving it showed. It
// keeps one height, so that a hint or a verdict moves nothing.
#pragma once

#include <QWidget>

#include <optional>

class QHBoxLayout;
class QLabel;
class QScrollArea;
class QToolButton;

namespace tlastep {

class ElidedLabel;
class Tutor;
class UiRequests;

class LessonCard : public QWidget {
public:
    LessonCard(UiRequests& requests, Tutor& tutor);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* makeBar();
    void follow();
    /// To the most that this lesson has to say at once, within a share of the window.
    void fitBody();
    void select(std::size_t goal);
    void showNextHint();
    /// Where not all fits, what has just been said stays in sight.
    void showLatest();
    void goOn();
    /// The next goal that has never been met, round from the selected one.
    std::optional<std::size_t> nextOpenGoal() const;
    void refresh();
    void refreshBar();
    void refreshBody();

    UiRequests& requests_;
    Tutor& tutor_;
    std::size_t goal_ = 0;
    /// From 1; 0 for none.
    std::size_t hint_ = 0;
    bool hintIsLatest_ = false;
    ElidedLabel* title_;
    QHBoxLayout* goalBar_;
    std::vector<QToolButton*> goalButtons_;
    QToolButton* hintButton_;
    QToolButton* next_;
    QToolButton* fold_;
    QScrollArea* body_;
    QLabel* lesson_;
    QLabel* task_;
    QLabel* hintText_;
    QLabel* verdict_;
};

} // namespace tlastep
