#include "ui/window/notice_area.h"

#include "ui/common/widgets.h"
#include "ui/controller/attention.h"

#include <QBoxLayout>
#include <QEvent>

namespace tlastep {

NoticeArea::NoticeArea(Attention& attention) : stack_(new QWidget) {
    named(this, "Notices");
    setMovable(false);
    layout()->setContentsMargins(0, 0, 0, 0);
    auto* column = new QVBoxLayout(stack_);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    stack_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    addWidget(stack_);
    hide();

    connect(&attention, &Attention::notice, this, [this, column](const Notice& notice) {
        if (notice.text.isEmpty() && !banners_.contains(notice.topic))
            return;
        Banner*& banner = banners_[notice.topic];
        if (banner == nullptr) {
            column->addWidget(banner = new Banner("Notice: " + notice.topic));
            banner->dismissed = [this] { fit(); };
        }
        banner->present(notice);
        fit();
    });
}

void NoticeArea::fit() {
    // A tool bar does not ask how high wrapped text is.
    int height = 0;
    for (const Banner* banner : std::as_const(banners_))
        height += banner->isHidden() ? 0 : banner->heightForWidth(window()->width());
    stack_->setFixedHeight(height);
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
