// The outline of the spec, as a list that typing narrows down. Choosing a name goes there.
#pragma once

#include "core/ide/outline.h"

#include <QFrame>

class QLineEdit;
class QTreeWidget;

namespace tlastep {

class OutlinePopup : public QFrame {
public:
    /// It opens over the top of `parent`, at the last entry before `here`, and deletes itself.
    OutlinePopup(QWidget* parent, std::vector<ide::OutlineEntry> entries, const Place& here,
                 std::function<void(const Place&)> chosen);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void narrow(const QString& text);
    void choose();

    std::vector<ide::OutlineEntry> entries_;
    std::function<void(const Place&)> chosen_;
    QLineEdit* filter_;
    QTreeWidget* list_;
    QWidget* none_ = nullptr;
};

} // namespace tlastep
