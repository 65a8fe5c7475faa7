#include "ui/window/notice_area.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/ui_requests.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScrollArea>

namespace tlastep {

NoticeArea::NoticeArea(UiRequests& requests) : stack_(new QWidget), scroll_(new QScrollArea) {
    named(this, "Notices");
    setMovable(false);
    layout()->setContentsMargins(0, 0, 0, 0);
    auto* column = new QVBoxLayout(stack_);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    scroll_->setWidget(stack_);
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setFocusPolicy(Qt::NoFocus);
    scroll_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    addWidget(scroll_);
    hide();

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
            scroll_->ensureVisible(0, banner->y());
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
    // A tool bar does not ask how high wrapped text is.
    int height = 0;
    for (const Banner* banner : std::as_const(banners_))
        height += banner->isHidden() ? 0 : banner->heightForWidth(window()->width());
    // A long notice scrolls, so that it is whole and the panes keep their room.
    const int most = window()->height() / 3;
    scroll_->setVerticalScrollBarPolicy(height > most ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    scroll_->setFixedHeight(std::min(height, most));
    setVisible(height > 0);
}

bool NoticeArea::event(QEvent* event) {
    // Restoring a layout shows the tool bar if it was showing then.
    if (event->type() == QEvent::Resize || event->type() == QEvent::ShowToParent ||
        event->type() == QEvent::HideToParent)
        QMetaObject::invokeMethod(this, &NoticeArea::fit, Qt::QueuedConnection);
    return QToolBar::event(event);
}

} // namespace tlastep
