// The banners, one for each topic that has something to say. They take their room from the foot of the editor, so that
// no pane moves when one comes or goes. With the editor out of sight, they lie over the corner where it would be.
#pragma once

#include <QHash>
#include <QScrollArea>

class QMainWindow;

namespace tlastep {

class UiRequests;
class Banner;

class NoticeArea : public QScrollArea {
public:
    /// The window has its central widget already.
    NoticeArea(UiRequests& requests, QMainWindow& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fit();

    QMainWindow& window_;
    QHash<QString, Banner*> banners_;
};

} // namespace tlastep
