#include "ui/widgets/quiet_style.h"

#include "ui/widgets/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace tlastep {
namespace {

/// A little of the text's colour over the window's.
QColor shade(const QPalette& palette, double strength) {
    return blend(palette.color(QPalette::Active, QPalette::WindowText),
                 palette.color(QPalette::Active, QPalette::Window), strength);
}

QColor hairline(const QPalette& palette) {
    return shade(palette, 0.13);
}

void paintBox(QPainter& painter, const QRect& rect, const QColor& fill, const QColor& edge) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge.isValid() ? QPen(edge) : QPen(Qt::NoPen));
    painter.setBrush(fill.isValid() ? QBrush(fill) : QBrush());
    painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), zoomed(4), zoomed(4));
    painter.restore();
}

bool hasAll(const QStyleOption& option, QStyle::State flags) {
    return (option.state & flags) == flags;
}

QColor edgeOf(const QStyleOption& option) {
    return hasAll(option, QStyle::State_HasFocus) ? option.palette.color(QPalette::Highlight)
                                                  : shade(option.palette, 0.22);
}

QColor faceOf(const QStyleOption& option) {
    const QColor base = option.palette.color(QPalette::Active, QPalette::Base);
    const double strength = (option.state & (QStyle::State_Sunken | QStyle::State_On)) != 0   ? 0.14
                            : hasAll(option, QStyle::State_MouseOver | QStyle::State_Enabled) ? 0.07
                                                                                              : 0.02;
    return blend(option.palette.color(QPalette::Text), base, strength);
}

void paintToolButton(QPainter& painter, const QStyleOption& option) {
    if (!hasAll(option, QStyle::State_AutoRaise))
        return paintBox(painter, option.rect, faceOf(option), edgeOf(option));
    const QColor edge =
        hasAll(option, QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange) ? edgeOf(option) : QColor();
    if (hasAll(option, QStyle::State_On))
        paintBox(painter, option.rect,
                 blend(option.palette.color(QPalette::Highlight), option.palette.color(QPalette::Window), 0.22), edge);
    else
        paintBox(painter, option.rect, shade(option.palette, hasAll(option, QStyle::State_Sunken) ? 0.16 : 0.08), edge);
}

void paintCheckBox(QPainter& painter, const QStyleOption& option) {
    const bool isOn = hasAll(option, QStyle::State_On);
    const QColor fill = hasAll(option, QStyle::State_Enabled)
                            ? option.palette.color(QPalette::Active, QPalette::Highlight)
                            : shade(option.palette, 0.3);
    paintBox(painter, option.rect, isOn ? fill : option.palette.color(QPalette::Base),
             isOn ? fill : shade(option.palette, 0.5));
    if (!isOn)
        return;
    const QRectF box(option.rect);
    const auto at = [&box](double across, double down) {
        return box.topLeft() + QPointF(across * box.width(), down * box.height());
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(option.palette.color(QPalette::Active, QPalette::HighlightedText), box.width() / 8));
    painter.drawPolyline(QPolygonF({at(0.25, 0.52), at(0.43, 0.7), at(0.76, 0.32)}));
    painter.restore();
}

void paintTab(QPainter& painter, const QStyleOption& tab) {
    if (hasAll(tab, QStyle::State_Selected)) {
        painter.fillRect(tab.rect, tab.palette.base());
        painter.fillRect(QRect(tab.rect.topLeft(), QSize(tab.rect.width(), 2)),
                         tab.palette.color(QPalette::Active, QPalette::Highlight));
    } else if (hasAll(tab, QStyle::State_MouseOver)) {
        painter.fillRect(tab.rect, shade(tab.palette, 0.06));
    }
    painter.fillRect(tab.rect.right(), tab.rect.top(), 1, tab.rect.height(), hairline(tab.palette));
}

void paintRule(QPainter& painter, const QRect& rect, bool isUpright, const QColor& colour) {
    painter.fillRect(isUpright ? QRect(rect.center().x(), rect.top(), 1, rect.height())
                               : QRect(rect.left(), rect.center().y(), rect.width(), 1),
                     colour);
}

} // namespace

int QuietStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                          QStyleHintReturn* result) const {
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText)
        return 0;
    return QProxyStyle::styleHint(hint, option, widget, result);
}

int QuietStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_ScrollBarExtent:
        return zoomed(11);
    case PM_DockWidgetSeparatorExtent:
        return 3;
    case PM_ToolBarIconSize:
    case PM_SmallIconSize:
        return zoomed(16);
    case PM_ButtonIconSize:
    case PM_IndicatorWidth:
    case PM_IndicatorHeight:
        return zoomed(14);
    case PM_ToolBarSeparatorExtent:
        return zoomed(11);
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

QSize QuietStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                   const QWidget* widget) const {
    return QProxyStyle::sizeFromContents(type, option, size, widget) +
           (type == CT_PushButton ? QSize(zoomed(10), 1) : QSize(0, 0));
}

// A scroll bar has no arrows, so its slider has all of its length.
QRect QuietStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                 const QWidget* widget) const {
    const auto* bar = control == CC_ScrollBar ? qstyleoption_cast<const QStyleOptionSlider*>(option) : nullptr;
    if (bar == nullptr)
        return QProxyStyle::subControlRect(control, option, part, widget);
    const bool isLevel = bar->orientation == Qt::Horizontal;
    const int length = isLevel ? bar->rect.width() : bar->rect.height();
    const qint64 whole = std::max<qint64>(qint64{bar->maximum} - bar->minimum + bar->pageStep, 1);
    const int size = std::min(std::max(static_cast<int>(qint64{bar->pageStep} * length / whole), zoomed(24)), length);
    const int start =
        sliderPositionFromValue(bar->minimum, bar->maximum, bar->sliderPosition, length - size, bar->upsideDown);
    const auto stretch = [&](int from, int to) {
        return isLevel ? QRect(from, 0, to - from, bar->rect.height()) : QRect(0, from, bar->rect.width(), to - from);
    };
    return part == SC_ScrollBarGroove    ? stretch(0, length)
           : part == SC_ScrollBarSlider  ? stretch(start, start + size)
           : part == SC_ScrollBarSubPage ? stretch(0, start)
           : part == SC_ScrollBarAddPage ? stretch(start + size, length)
                                         : QRect();
}

void QuietStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                               const QWidget* widget) const {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    switch (element) {
    case PE_PanelButtonCommand:
        if (button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton) &&
            hasAll(*option, State_Enabled))
            return paintBox(*painter, option->rect,
                            blend(option->palette.color(QPalette::Highlight), faceOf(*option), 0.16),
                            option->palette.color(QPalette::Highlight));
        return paintBox(*painter, option->rect, faceOf(*option), edgeOf(*option));
    case PE_IndicatorCheckBox:
    case PE_IndicatorItemViewItemCheck:
        return paintCheckBox(*painter, *option);
    case PE_PanelButtonTool:
        return paintToolButton(*painter, *option);
    case PE_IndicatorButtonDropDown:
    case PE_FrameStatusBarItem:
    case PE_FrameTabBarBase:
        return;
    case PE_PanelLineEdit:
        if (frame == nullptr || frame->lineWidth == 0)
            return QProxyStyle::drawPrimitive(element, option, painter, widget);
        return paintBox(*painter, option->rect, option->palette.color(QPalette::Base), edgeOf(*option));
    case PE_Frame:
    case PE_FrameTabWidget:
        painter->save();
        painter->setPen(hairline(option->palette));
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        return painter->restore();
    case PE_IndicatorDockWidgetResizeHandle:
        return paintRule(*painter, option->rect, option->rect.height() > option->rect.width(),
                         hasAll(*option, State_MouseOver) ? option->palette.color(QPalette::Highlight)
                                                          : hairline(option->palette));
    case PE_IndicatorToolBarSeparator:
        return paintRule(*painter, option->rect.adjusted(0, 5, 0, -5), true, hairline(option->palette));
    case PE_PanelStatusBar:
        return painter->fillRect(QRect(option->rect.topLeft(), QSize(option->rect.width(), 1)),
                                 hairline(option->palette));
    case PE_PanelScrollAreaCorner:
        return painter->fillRect(option->rect, option->palette.base());
    default:
        return QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void QuietStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                             const QWidget* widget) const {
    const QRect& rect = option->rect;
    switch (element) {
    case CE_ToolBar:
    case CE_HeaderSection:
    case CE_HeaderEmptyArea:
        painter->fillRect(rect, element == CE_ToolBar ? option->palette.window() : option->palette.alternateBase());
        if (element == CE_HeaderSection)
            painter->fillRect(rect.right(), rect.top() + 3, 1, rect.height() - 6, hairline(option->palette));
        return painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, hairline(option->palette));
    case CE_MenuBarEmptyArea:
        return painter->fillRect(rect, option->palette.window());
    case CE_MenuBarItem:
        painter->fillRect(rect, option->palette.window());
        if (hasAll(*option, State_Selected))
            paintBox(*painter, rect, shade(option->palette, 0.12), {});
        return QCommonStyle::drawControl(element, option, painter, widget); // NOLINT(bugprone-parent-virtual-call)
    case CE_TabBarTabShape:
        return paintTab(*painter, *option);
    default:
        return QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void QuietStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                    const QWidget* widget) const {
    if (control == CC_ScrollBar) {
        const int inset = zoomed(2);
        painter->fillRect(option->rect, option->palette.color(QPalette::Active, QPalette::Base));
        paintBox(*painter,
                 subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(inset, inset, -inset, -inset),
                 shade(option->palette, (option->state & (State_MouseOver | State_Sunken)) != 0 ? 0.45 : 0.25), {});
    } else if (control == CC_ComboBox) {
        paintBox(*painter, option->rect, faceOf(*option), edgeOf(*option));
        QStyleOption arrow;
        arrow.state = option->state;
        arrow.palette = option->palette;
        arrow.rect = QRect(0, 0, zoomed(10), zoomed(10));
        arrow.rect.moveCenter(subControlRect(control, option, SC_ComboBoxArrow, widget).center());
        drawPrimitive(PE_IndicatorArrowDown, &arrow, painter, widget);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

} // namespace tlastep
