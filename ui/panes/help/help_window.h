// The reference and the manual, with one search for both.
#pragma once

#include <QDialog>
#include <QTimer>

class QLabel;
class QLineEdit;
class QListWidget;

namespace tlastep {

class HelpPage;
struct HelpTopic;

class HelpWindow : public QDialog {
public:
    explicit HelpWindow(QWidget* parent);

    /// Comes to the front. With an empty query, it stays on the page where it was.
    void lookUp(const QString& query);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void search();
    void showRow(int row);

    QLineEdit* query_;
    QListWidget* list_;
    HelpPage* page_;
    QLabel* remark_;
    std::vector<const HelpTopic*> listed_;
    QTimer pause_;
};

} // namespace tlastep
