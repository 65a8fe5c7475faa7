#include "ui/panes/editor/gutter.h"

#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace tlastep {
namespace {

using Layer = CodeEditor::Layer;

constexpr int mostColumns = 4;

} // namespace

Gutter::Gutter(CodeEditor& editor) : QWidget(&editor), editor_(editor) {
    named(this, QObject::tr("Gutter"));
    setMouseTracking(true);
}

int Gutter::signWidth() const {
    return editor_.fontMetrics().height() + 2;
}

int Gutter::chipWidth() const {
    return editor_.fontMetrics().horizontalAdvance('0') * characters_ + 9;
}

int Gutter::signLeft() const {
    return width() - handleWidth() - columns_ * chipWidth() - signWidth();
}

int Gutter::handleWidth() const {
    return editor_.fontMetrics().horizontalAdvance('0') + 2;
}

int Gutter::countWidth() const {
    return editor_.marks(Layer::Coverage).empty() ? 0 : editor_.fontMetrics().horizontalAdvance("999k") + 10;
}

int Gutter::wantedWidth() const {
    const QString widest(std::max<qsizetype>(QString::number(editor_.blockCount()).size(), 2), '9');
    return editor_.fontMetrics().horizontalAdvance(widest) + signWidth() + 4 + columns_ * chipWidth() + handleWidth() +
           countWidth();
}

void Gutter::setProcessColumns(int count, int characters) {
    columns_ = std::min(count, mostColumns);
    characters_ =
        count > mostColumns ? std::max(characters, 1 + static_cast<int>(QString::number(count).size())) : characters;
}

QPoint Gutter::signPoint(const QTextBlock& block) const {
    return {signLeft() + signWidth() / 2, qRound(editor_.lineRect(block).center().y())};
}

QPoint Gutter::processPoint(std::size_t mark) const {
    for (const Chip& chip : chips())
        if (std::ranges::count(chip.marks, mark) > 0)
            return chip.rect.center().toPoint();
    return {};
}

QTextBlock Gutter::blockOf(const TextMark& mark) const {
    return editor_.document()->findBlock(mark.range.selectionStart());
}

QTextBlock Gutter::blockAt(QPoint point) const {
    const QTextBlock block = editor_.cursorForPosition({0, point.y()}).block();
    return point.y() <= editor_.lineRect(block).bottom() ? block : QTextBlock();
}

std::optional<std::size_t> Gutter::markAt(Layer layer, QPoint point) const {
    const QTextBlock block = blockAt(point);
    const std::vector<TextMark>& marks = editor_.marks(layer);
    for (std::size_t index = 0; index < marks.size(); ++index)
        if (blockOf(marks[index]) == block)
            return index;
    return std::nullopt;
}

// While there are few processes each keeps a column of its own, so that its marker moves only up and down.
std::vector<Gutter::Chip> Gutter::chips() const {
    const std::vector<TextMark>& marks = editor_.marks(Layer::Processes);
    std::map<QTextBlock, std::vector<std::size_t>> onLine;
    for (std::size_t index = 0; index < marks.size() && columns_ > 0; ++index)
        onLine[blockOf(marks[index])].push_back(index);
    std::vector<Chip> chips;
    for (const auto& [block, indices] : onLine) {
        const double top = editor_.lineRect(block).top();
        for (std::size_t position = 0; position < indices.size(); ++position) {
            const auto column = static_cast<int>(std::ssize(marks) <= columns_ ? indices[position] : position);
            if (column < columns_)
                chips.push_back({QRectF(signLeft() + signWidth() + column * chipWidth(), top, chipWidth(),
                                        editor_.fontMetrics().height())});
            chips.back().marks.push_back(indices[position]);
        }
    }
    return chips;
}

std::vector<std::size_t> Gutter::processesAt(QPoint point) const {
    for (Chip& chip : chips())
        if (chip.rect.contains(point))
            return std::move(chip.marks);
    return {};
}

bool Gutter::isOnFold(QPoint point) const {
    return blockAt(point).isValid() && editor_.folds().canFold(blockAt(point)) &&
           (point.x() >= width() - handleWidth() - 2 || blockAt(point) == editor_.folds().translationHead());
}

void Gutter::paintCounts(QPainter& painter) const {
    for (const TextMark& mark : editor_.marks(Layer::Coverage)) {
        if (!blockOf(mark).isVisible())
            continue;
        const QRectF room(0, editor_.lineRect(blockOf(mark)).top(), countWidth() - 7, editor_.fontMetrics().height());
        painter.fillRect(room, tintOf(mark.tone, 0.16));
        painter.setPen(colourOf(mark.tone));
        painter.drawText(room.adjusted(0, 0, -2, 0), Qt::AlignRight | Qt::AlignTop, mark.sign);
    }
}

// One that can move is filled, one that waits is an outline, and one that is done has no frame.
void Gutter::paintChip(QPainter& painter, const Chip& chip) const {
    const std::vector<TextMark>& marks = editor_.marks(Layer::Processes);
    const bool moves =
        std::ranges::any_of(chip.marks, [&](std::size_t mark) { return marks[mark].tone == Tone::Good; });
    const Tone tone = moves ? Tone::Good : marks[chip.marks.front()].tone;
    painter.setPen(tone == Tone::Muted ? QPen(Qt::NoPen)
                                       : QPen(colourOf(tone), 1, tone == Tone::Bad ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(moves ? QBrush(colourOf(tone)) : QBrush());
    painter.drawRoundedRect(chip.rect.adjusted(0.5, 0.5, -2.5, -0.5), 4, 4);
    painter.setPen(moves ? palette().base().color() : colourOf(tone));
    painter.drawText(chip.rect.adjusted(0, 0, -2, 0), Qt::AlignCenter,
                     chip.marks.size() > 1 ? QString("+%1").arg(chip.marks.size()) : marks[chip.marks.front()].sign);
}

void Gutter::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().alternateBase());
    painter.setFont(editor_.font());
    paintCounts(painter);
    QHash<int, const TextMark*> signs;
    for (const Layer layer : {Layer::Actions, Layer::Problems})
        for (const TextMark& mark : editor_.marks(layer))
            if (const TextMark*& shown = signs[blockOf(mark).blockNumber()];
                shown == nullptr || mark.tone != Tone::Muted)
                shown = &mark;

    for (QTextBlock block = editor_.firstVisibleBlock(); block.isValid(); block = block.next()) {
        if (!block.isVisible())
            continue;
        const QRectF line = editor_.lineRect(block);
        if (line.top() > height())
            break;
        painter.setPen(colourOf(block == editor_.textCursor().block() ? Tone::Plain : Tone::Muted));
        painter.drawText(QRectF(0, line.top(), signLeft() - 2, line.height()), Qt::AlignRight | Qt::AlignTop,
                         QString::number(block.blockNumber() + 1));
        const bool isFolded = block.next().isValid() && !block.next().isVisible();
        if (isFolded || block == editor_.folds().translationHead() || (underMouse() && editor_.folds().canFold(block)))
            painter.drawText(QRectF(width() - handleWidth(), line.top(), handleWidth(), line.height()),
                             Qt::AlignHCenter | Qt::AlignTop, isFolded ? "▸" : "▾");
        if (const TextMark* mark = signs.value(block.blockNumber())) {
            painter.setPen(colourOf(mark->tone));
            painter.drawText(QRectF(signLeft(), line.top(), signWidth(), line.height()),
                             Qt::AlignHCenter | Qt::AlignTop, mark->sign);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Chip& chip : chips())
        paintChip(painter, chip);
}

void Gutter::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    if (const std::vector<std::size_t> processes = processesAt(event->pos()); !processes.empty())
        editor_.processesClicked(processes, event->globalPosition().toPoint());
    else if (isOnFold(event->pos()))
        editor_.toggleFold(blockAt(event->pos()));
    else if (const auto mark = event->pos().x() < countWidth() ? std::nullopt : markAt(Layer::Actions, event->pos()))
        editor_.actionClicked(*mark, event->globalPosition().toPoint());
}

void Gutter::mouseMoveEvent(QMouseEvent* event) {
    const bool responds =
        !processesAt(event->pos()).empty() || markAt(Layer::Actions, event->pos()) || isOnFold(event->pos());
    setCursor(responds ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

QString Gutter::toolTipAt(QPoint point) const {
    constexpr qsizetype mostLines = 20;
    QStringList lines;
    for (const std::size_t process : processesAt(point))
        lines += editor_.marks(Layer::Processes)[process].message;
    if (!lines.isEmpty())
        return lines.mid(0, mostLines).join('\n') + (lines.size() > mostLines ? "\n…" : "");
    if (isOnFold(point))
        return editor_.folds().hiddenUnder(blockAt(point)) > 0 ? QObject::tr("Show these lines")
                                                               : QObject::tr("Fold these lines away");
    for (const Layer layer : {point.x() < countWidth() ? Layer::Coverage : Layer::Problems, Layer::Actions})
        if (const auto mark = markAt(layer, point))
            return editor_.marks(layer)[*mark].message;
    return {};
}

bool Gutter::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(toolTipAt(help->pos())), this);
    return true;
}

} // namespace tlastep
