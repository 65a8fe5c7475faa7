// The banners across the top of the window, one for each topic that has something to say.
#pragma once

#include <QHash>
#include <QToolBar>

class QScrollArea;

namespace tlastep {

class UiRequests;
class Banner;

/// A tool bar, because only that can span the docks as well as the editor.
class NoticeArea : public QToolBar {
public:
    explicit NoticeArea(UiRequests& requests);

protected:
    bool event(QEvent* event) override;

private:
    void fit();

    QWidget* stack_;
    QScrollArea* scroll_;
    QHash<QString, Banner*> banners_;
};

} // namespace tlastep
