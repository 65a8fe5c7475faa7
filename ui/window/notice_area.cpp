#include "ui/window/notice_area.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/ui_requests.h"

#include <QBoxLayout>
#include <QEvent>
#include <QMainWindow>
#include <QStatusBar>

namespace tlastep {

NoticeArea::NoticeArea(UiRequests& requests, QMainWindow& window) : QScrollArea(&window), window_(window) {
    named(this, QObject::tr("Notices"));
    auto* stack = new QWidget;
    auto* column = new QVBoxLayout(stack);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    setWidget(stack);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    hide();
    window.installEventFilter(this);
    window.centralWidget()->installEventFilter(this);
    // Otherwise the room that a banner takes would count towards the least that the editor needs.
    window.centralWidget()->setMinimumHeight(6 * fontMetrics().height());

    connect(&requests, &UiRequests::notice, this, [this, column](const Notice& notice) {
        if (notice.text.isEmpty() && !banners_.contains(notice.topic))
            return;
        Banner*& banner = banners_[notice.topic];
        if (banner == nullptr) {
            column->addWidget(banner = new Banner("Notice: " + notice.topic));
            banner->dismissed = [this] { fit(); };
        }
        banner->present(notice);
        fit();
        if (!banner->isHidden())
            ensureVisible(0, banner->y());
    });
    connect(&requests, &UiRequests::outdated, this, [this] {
        for (Banner* banner : std::as_const(banners_)) {
            const Notice& old = banner->notice();
            if (!banner->isHidden() && old.isVerdict && old.tone != Tone::Muted)
                banner->present({.tone = Tone::Muted,
                                 .text = outOfDateText(old.text),
                                 .buttons = old.renew ? std::vector{*old.renew} : std::vector<Notice::Button>(),
                                 .isVerdict = true});
        }
        fit();
    });
    connect(&requests, &UiRequests::modelReplaced, this, [this] {
        if (Banner* banner = banners_.value("result"); banner != nullptr && !banner->notice().isVerdict)
            banner->present({});
        fit();
    });
}

void NoticeArea::fit() {
    QWidget& editor = *window_.centralWidget();
    const QRect room =
        editor.isHidden() ? QRect(0, 0, window_.width() * 45 / 100, window_.statusBar()->y()) : editor.geometry();
    int height = 0;
    for (const Banner* banner : std::as_const(banners_))
        height += banner->isHidden() ? 0 : banner->heightForWidth(room.width());
    // A long notice scrolls, so that it is whole and the text keeps some room.
    const int most = std::min(room.height() * 3 / 5, window_.height() * 2 / 5);
    setVerticalScrollBarPolicy(height > most ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    height = std::min(height, most);
    editor.setContentsMargins(0, 0, 0, height);
    setGeometry(room.left(), room.bottom() + 1 - height, room.width(), height);
    setVisible(height > 0);
    raise();
}

bool NoticeArea::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (watched != widget() && (type == QEvent::Resize || type == QEvent::Move || type == QEvent::ShowToParent ||
                                type == QEvent::HideToParent || type == QEvent::FontChange))
        QMetaObject::invokeMethod(this, &NoticeArea::fit, Qt::QueuedConnection);
    return QScrollArea::eventFilter(watched, event);
}

} // namespace tlastep
