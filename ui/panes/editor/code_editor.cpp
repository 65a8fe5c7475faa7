#include "ui/panes/editor/code_editor.h"

#include "ui/panes/editor/gutter.h"
#include "ui/panes/editor/text_commands.h"
#include "ui/widgets/highlight/highlighter.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/text.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QScreen>
#include <QScrollBar>
#include <QTextBlock>
#include <QToolTip>

namespace tlastep {

CodeEditor::CodeEditor(Document& document, NameSource names)
    : document_(document), folds_(document), gutter_(new Gutter(*this)),
      completer_(new NameCompleter(this, std::move(names), [this](int typed, const QString& name) {
          QTextCursor cursor = textCursor();
          cursor.movePosition(QTextCursor::Left, QTextCursor::KeepAnchor, typed);
          keepingListsAligned(cursor, [&] { cursor.insertText(name); });
      })) {
    named(this, document.name());
    setDocument(&document);
    setFrameShape(QFrame::NoFrame);
    setLineWrapMode(NoWrap);
    setReadOnly(document.isBuiltIn());
    setZoom(0);
    highlighter_ = Highlighter::create(&document, document.isConfig() ? Language::Config : Language::Spec, isDark());
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEditor::placeGutter);
    connect(
        this, &QPlainTextEdit::blockCountChanged, this, [this] { folds_.review(); }, Qt::QueuedConnection);
    connect(this, &QPlainTextEdit::updateRequest, this, [this](const QRect& rect, int scrolled) {
        // The cursor's blinking is no reason to paint the gutter.
        if (scrolled != 0 || rect.width() > fontMetrics().height())
            gutter_->update();
        if (scrolled != 0 && !marks(Layer::Problems).empty())
            viewport()->update();
    });
    connect(this, &QPlainTextEdit::cursorPositionChanged, gutter_, qOverload<>(&QWidget::update));
    for (const auto signal : {&QPlainTextEdit::cursorPositionChanged, &QPlainTextEdit::textChanged})
        connect(this, signal, this, [this] {
            if (!marks(Layer::Problems).empty())
                viewport()->update();
        });
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &CodeEditor::updateSelections);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &CodeEditor::followCursorIntoFold,
            Qt::QueuedConnection);
}

CodeEditor::~CodeEditor() = default;

void CodeEditor::setZoom(int steps) {
    zoom_ = steps;
    QFont zoomed = codeFont();
    // On a small screen, a point less lets the usual 78 columns fit beside the panes.
    const int forScreen = screen()->availableSize().width() < 1400 ? -1 : 0;
    zoomed.setPointSizeF(zoomed.pointSizeF() + forScreen + steps);
    setFont(zoomed);
    document()->setDefaultFont(zoomed);
    setTabStopDistance(8 * QFontMetricsF(zoomed).horizontalAdvance(' '));
    placeGutter();
}

void CodeEditor::placeGutter() {
    setViewportMargins(gutter_->wantedWidth(), 0, 0, 0);
    gutter_->setGeometry(0, viewport()->y(), gutter_->wantedWidth(), viewport()->height());
}

void CodeEditor::setProcessColumns(int count, int characters) {
    gutter_->setProcessColumns(count, characters);
    placeGutter();
}

void CodeEditor::setFoldable(const Place& lines, bool folded) {
    folds_.setTranslation(lines.line - 1, lines.endLine, folded);
    if (!textCursor().block().isVisible())
        folds_.reveal(textCursor().block());
    showFolds();
}

void CodeEditor::toggleFold(const QTextBlock& head) {
    folds_.toggle(head);
    showFolds();
}

void CodeEditor::foldAll(bool folded) {
    if (folded)
        folds_.foldAll();
    else
        folds_.unfoldAll();
    showFolds();
}

void CodeEditor::showFolds() {
    QTextBlock line = textCursor().block();
    while (!line.isVisible())
        line = line.previous();
    if (line != textCursor().block())
        setTextCursor(QTextCursor(line));
    viewport()->update();
    gutter_->update();
}

void CodeEditor::followCursorIntoFold() {
    if (document_.hasUndoneRewriting() && document_.isUndoAvailable())
        undo();
    else if (!textCursor().block().isVisible())
        reveal(textCursor());
}

QRectF CodeEditor::lineRect(const QTextBlock& block) const {
    return blockBoundingGeometry(block).translated(contentOffset());
}

QPoint CodeEditor::gutterPoint(int line) const {
    return gutter_->signPoint(document()->findBlockByNumber(line - 1));
}

QPoint CodeEditor::processPoint(std::size_t mark) const {
    return gutter_->processPoint(mark);
}

QTextCursor CodeEditor::rangeOf(const Place& place) const {
    QTextCursor range(document());
    range.setPosition(document_.positionOf(place.line, place.column));
    if (place.endLine > 0)
        range.setPosition(document_.positionOf(place.endLine, place.endColumn), QTextCursor::KeepAnchor);
    return range;
}

void CodeEditor::setMarks(Layer layer, std::vector<TextMark> marks) {
    if (marks.empty() && this->marks(layer).empty())
        return;
    marks_[static_cast<std::size_t>(layer)] = std::move(marks);
    gutter_->update();
    if (layer == Layer::Coverage)
        placeGutter();
    if (layer != Layer::Actions && layer != Layer::Processes) {
        updateSelections();
        viewport()->update();
    }
}

void CodeEditor::reveal(const QTextCursor& range) {
    if (const QTextBlock line = document()->findBlock(range.selectionStart()); !line.isVisible()) {
        folds_.reveal(line);
        viewport()->update();
        gutter_->update();
    }
    const int first = document()->findBlock(range.selectionStart()).firstLineNumber();
    const int last = document()->findBlock(range.selectionEnd()).firstLineNumber();
    const int visible = viewport()->height() / fontMetrics().lineSpacing();
    const int top = verticalScrollBar()->value();
    if (first < top || last >= top + visible)
        verticalScrollBar()->setValue(first - std::max((visible - (last - first + 1)) / 2, 0));
}

void CodeEditor::updateSelections() {
    QList<QTextEdit::ExtraSelection> selections;
    const auto tint = [&](const QTextCursor& range, const QColor& colour) {
        selections.append({range, {}});
        selections.back().format.setBackground(colour);
    };
    for (const TextMark& mark : marks(Layer::Highlight)) {
        QTextBlock line = document()->findBlock(mark.range.selectionStart());
        for (int count = 0; line.isValid() && line.position() <= mark.range.selectionEnd() && count < 200; ++count) {
            tint(QTextCursor(line), tintOf(mark.tone, 0.09));
            selections.back().format.setProperty(QTextFormat::FullWidthSelection, true);
            line = line.next();
        }
    }
    for (const Layer layer : {Layer::Unpassed, Layer::Guards, Layer::Matches})
        for (const TextMark& mark : marks(layer))
            tint(mark.range, tintOf(mark.tone, mark.tone == Tone::Good ? 0.14 : 0.24));
    for (const TextMark& mark : marks(Layer::Problems)) {
        tint(mark.range, tintOf(mark.tone, 0.12));
        selections.back().format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        selections.back().format.setUnderlineColor(colourOf(mark.tone));
    }
    if (const auto pair = hasFocus() ? bracketsAt(textCursor()) : std::nullopt) {
        for (const int position : {pair->here, pair->partner.value_or(pair->here)}) {
            QTextCursor range(document());
            range.setPosition(position);
            range.setPosition(position + pair->length, QTextCursor::KeepAnchor);
            tint(range, tintOf(pair->partner ? Tone::Accent : Tone::Bad, 0.3));
        }
    }
    setExtraSelections(selections);
}

void CodeEditor::paintFolds(QPainter& painter) const {
    painter.setPen(colourOf(Tone::Muted));
    for (QTextBlock head = firstVisibleBlock(); head.isValid(); head = head.next()) {
        if (!head.isVisible())
            continue;
        const QRectF row(0, lineRect(head).top(), viewport()->width(), fontMetrics().height());
        if (row.top() > viewport()->height())
            break;
        if (!head.next().isValid() || head.next().isVisible())
            continue;
        const QString lines = counted(static_cast<std::uint64_t>(folds_.hiddenUnder(head)), Noun::Line);
        QTextCursor end(head);
        end.movePosition(QTextCursor::EndOfBlock);
        // Over the translation's marker, whose checksums say nothing to a reader, unless it is being edited.
        const bool covers = head == folds_.translationHead() &&
                            !(hasFocus() && textCursor().block() == head && !textCursor().atBlockStart());
        const QString text = covers ? QObject::tr("The translation to TLA+: %1, folded").arg(lines) : "… " + lines;
        const QRectF room = covers ? row
                                   : QRectF(cursorRect(end).right() + 6, row.top(),
                                            fontMetrics().horizontalAdvance(text) + 8, row.height());
        painter.fillRect(room, tintOf(Tone::Muted, 0.1));
        painter.drawText(room.adjusted(4, 0, 0, 0), Qt::AlignVCenter, text);
    }
}

void CodeEditor::paintEvent(QPaintEvent* event) {
    QPlainTextEdit::paintEvent(event);
    QPainter painter(viewport());
    paintFolds(painter);
    QFont bold = font();
    bold.setBold(true);
    const int step = fontMetrics().height();
    QHash<int, int> signsOnLine;
    std::vector<const TextMark*> overlong;
    for (const Layer layer : {Layer::Guards, Layer::Unpassed, Layer::Problems}) {
        for (const TextMark& mark : marks(layer)) {
            QTextCursor end(document()->findBlock(layer != Layer::Problems ? mark.range.selectionEnd()
                                                                           : mark.range.selectionStart()));
            if (!end.block().isVisible())
                continue;
            end.movePosition(QTextCursor::EndOfBlock);
            const QRect after = cursorRect(end);
            const int earlier = signsOnLine[end.blockNumber()];
            signsOnLine[end.blockNumber()] += 1 + static_cast<int>(mark.sign.size()) * 2 / 3;
            if (!after.intersects({after.x(), 0, 1, viewport()->height()}) || (layer == Layer::Problems && earlier > 0))
                continue;
            painter.setPen(colourOf(mark.tone));
            painter.setFont(layer == Layer::Guards ? bold : font());
            const int left = after.right() + step * (earlier + 1);
            if (layer == Layer::Problems) {
                const QRect room(left, after.top(), viewport()->width() - left, after.height());
                const bool fits = fontMetrics().horizontalAdvance(mark.message) <= room.width();
                if (!fits)
                    overlong.push_back(&mark);
                painter.drawText(room, Qt::AlignVCenter, fits ? mark.message : mark.sign);
            } else {
                // Past the edge a sign covers code, so only a short one shows there, and only one that says the most.
                const bool fits = left + painter.fontMetrics().horizontalAdvance(mark.sign) + 6 <= viewport()->width();
                if (!fits && earlier > 0 && mark.tone != Tone::Bad)
                    continue;
                const QString sign = fits ? mark.sign : mark.sign.section(' ', 0, 0);
                const int width = std::max(step, painter.fontMetrics().horizontalAdvance(sign) + 6);
                const QRect room(std::min(left, viewport()->width() - width), after.top(), width, after.height());
                painter.fillRect(room, tintOf(mark.tone, 0.2));
                painter.drawText(room, Qt::AlignCenter, sign);
            }
        }
    }
    paintOverlong(painter, overlong);
}

// One at a time, since it covers some lines: the cursor's, or else the first. It keeps away from its own line.
void CodeEditor::paintOverlong(QPainter& painter, const std::vector<const TextMark*>& problems) const {
    if (problems.empty())
        return;
    const auto lineOf = [this](const TextMark* mark) { return document()->findBlock(mark->range.selectionStart()); };
    const auto atCursor = std::ranges::find(problems, textCursor().block(), lineOf);
    const TextMark& mark = **(atCursor == problems.end() ? problems.begin() : atCursor);
    const QString text =
        QObject::tr("%1 Line %2: %3").arg(mark.sign, QString::number(lineOf(&mark).blockNumber() + 1), mark.message) +
        (problems.size() > 1 ? '\n' + QObject::tr("Put the cursor on another marked line for its message.")
                             : QString());
    constexpr int margin = 6;
    painter.setFont(QApplication::font());
    QRect box = painter.boundingRect(viewport()->rect().adjusted(margin, 0, -margin, 0), Qt::TextWordWrap, text);
    box.setRect(0, 0, viewport()->width(), box.height() + margin);
    const int lowest = std::max(qRound(lineRect(lineOf(&mark)).bottom()),
                                hasFocus() && cursorRect().top() < viewport()->height() ? cursorRect().bottom() : 0);
    if (lowest < viewport()->height() - box.height())
        box.moveBottom(viewport()->height());
    painter.fillRect(box, tintOf(mark.tone, 0.12));
    painter.setPen(colourOf(mark.tone));
    painter.drawText(box.adjusted(margin, 0, -margin, 0), Qt::AlignVCenter | Qt::TextWordWrap, text);
}

bool CodeEditor::event(QEvent* event) {
    if (event->type() == QEvent::StyleChange && highlighter_)
        setZoom(zoom_);
    return (event->type() == QEvent::KeyPress && completer_->takes(static_cast<QKeyEvent*>(event))) ||
           QPlainTextEdit::event(event);
}

// The folded line stands for all that it hides, so what is typed on it goes below all that.
bool CodeEditor::stepsOverFold(const QKeyEvent& event) {
    const QTextBlock head = textCursor().block();
    if (head != folds_.translationHead() || folds_.hiddenUnder(head) == 0 || textCursor().hasSelection())
        return false;
    const bool isEnter = event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
    if (isEnter || (!event.text().isEmpty() && event.text().front().isPrint())) {
        QTextCursor below(document()->findBlockByNumber(head.blockNumber() + folds_.hiddenUnder(head)));
        below.movePosition(QTextCursor::EndOfBlock);
        below.insertBlock();
        folds_.update();
        setTextCursor(below);
    }
    return isEnter || event.matches(QKeySequence::MoveToEndOfLine);
}

void CodeEditor::keyPressEvent(QKeyEvent* event) {
    QToolTip::hideText();
    if (isReadOnly()) {
        QPlainTextEdit::keyPressEvent(event);
        return;
    }
    if (stepsOverFold(*event))
        return;
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        breakLine(textCursor());
    else if (event->key() == Qt::Key_Tab)
        keepingListsAligned(textCursor(), [this] { indent(textCursor()); });
    else if (event->key() == Qt::Key_Backtab)
        unindent(textCursor());
    else if (event->matches(QKeySequence::Undo) || event->matches(QKeySequence::Redo))
        QPlainTextEdit::keyPressEvent(event);
    else if (!NameCompleter::isRequest(event))
        keepingListsAligned(textCursor(), [&] { QPlainTextEdit::keyPressEvent(event); });
    if (!event->text().isEmpty() && event->text().front().isSpace())
        ensureCursorVisible();

    const QString before = textCursor().block().text().left(textCursor().positionInBlock());
    const bool inCode = !before.contains("\\*") && !before.contains("(*") && before.count('"') % 2 == 0;
    completer_->update(event, before, cursorRect().translated(viewport()->pos()), inCode);
}

void CodeEditor::mouseReleaseEvent(QMouseEvent* event) {
    QPlainTextEdit::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton && event->modifiers() == Qt::ControlModifier)
        definitionWanted(cursorForPosition(event->pos()).position());
    else if (event->button() == Qt::BackButton || event->button() == Qt::ForwardButton)
        jumpWanted(event->button() == Qt::BackButton ? -1 : 1);
    else if (const QTextBlock head = textCursor().block();
             event->button() == Qt::LeftButton && folds_.hiddenUnder(head) > 0 && !textCursor().hasSelection() &&
             lineRect(head).contains(event->position()) &&
             (head == folds_.translationHead() || event->pos().x() > cursorRect().right() + 6))
        toggleFold(head);
}

void CodeEditor::wheelEvent(QWheelEvent* event) {
    if (event->modifiers() == Qt::ControlModifier && event->angleDelta().y() != 0)
        zoomWanted(event->angleDelta().y() > 0 ? 1 : -1);
    else
        QPlainTextEdit::wheelEvent(event);
}

void CodeEditor::contextMenuEvent(QContextMenuEvent* event) {
    QMenu* menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addSeparator();
    fillMenu(*menu,
             (event->reason() == QContextMenuEvent::Mouse ? cursorForPosition(event->pos()) : textCursor()).position());
    menu->popup(event->globalPos());
}

void CodeEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void CodeEditor::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && highlighter_) {
        highlighter_->setDark(isDark());
        updateSelections();
    }
}

bool CodeEditor::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QPlainTextEdit::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QTextCursor under = cursorForPosition(help->pos());
    std::vector<TextMark> told = marks(Layer::Problems);
    const std::size_t problems = told.size();
    told.insert(told.end(), marks(Layer::Unpassed).begin(), marks(Layer::Unpassed).end());
    for (const TextMark& mark : told) {
        const bool pastEnd = under.atBlockEnd() && under.block().contains(mark.range.selectionStart());
        if (pastEnd || (&mark < told.data() + problems && under.position() >= mark.range.selectionStart() &&
                        under.position() <= mark.range.selectionEnd())) {
            QToolTip::showText(help->globalPos(), plainToolTip(mark.message), this);
            return true;
        }
    }
    QToolTip::hideText();
    if (std::abs(cursorRect(under).x() - help->pos().x()) < fontMetrics().height())
        hovered(under.position(), help->globalPos());
    return true;
}

bool CodeEditor::canInsertFromMimeData(const QMimeData* data) const {
    // A file that is dropped here is for the window to open.
    return !data->hasUrls() && QPlainTextEdit::canInsertFromMimeData(data);
}

} // namespace tlastep
