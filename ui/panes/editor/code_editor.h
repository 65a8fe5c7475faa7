// The editor of one document. It knows text and marks, and nothing of models: EditorTabs tells it what to mark, and
// answers its questions through the callbacks. Marks are text cursors, so they move along with an edit.
#pragma once

#include "core/text/source.h"
#include "ui/panes/editor/folds.h"
#include "ui/widgets/completion.h"
#include "ui/widgets/theme.h"

#include <QPlainTextEdit>

namespace tlastep {

class Document;
class Gutter;
class Highlighter;

struct TextMark {
    QTextCursor range;
    Tone tone = Tone::Plain;
    /// A sign for the gutter or the line's end.
    QString sign;
    QString message;
};

class CodeEditor : public QPlainTextEdit {
public:
    enum class Layer { Problems, Actions, Processes, Guards, Highlight, Matches, Coverage, Unpassed, Count };

    CodeEditor(Document& document, NameSource names);
    ~CodeEditor() override;

    Document& source() const { return document_; }
    Highlighter& highlighter() const { return *highlighter_; }

    QTextCursor rangeOf(const Place& place) const;
    void setMarks(Layer layer, std::vector<TextMark> marks);
    const std::vector<TextMark>& marks(Layer layer) const { return marks_[static_cast<std::size_t>(layer)]; }
    /// Scrolls as little as will show the range, and leaves the cursor where it is.
    void reveal(const QTextCursor& range);
    void setZoom(int steps);
    /// The middle of a line's action mark, in the gutter's coordinates. Lines count from 1.
    QPoint gutterPoint(int line) const;

    /// The same for a mark of the Processes layer.
    QPoint processPoint(std::size_t mark) const;
    /// Makes room in the gutter for so many processes, whose signs have so many characters.
    void setProcessColumns(int count, int characters);

    /// The lines between the markers of a translation, or none. `folded` is heeded when it differs from last time.
    void setFoldable(const Place& lines, bool folded);
    const Folds& folds() const { return folds_; }
    void toggleFold(const QTextBlock& head);
    void foldAll(bool folded);

    /// With the indices of marks of the Processes layer, and a global position.
    std::function<void(const std::vector<std::size_t>&, QPoint)> processesClicked;
    /// With the index of a mark of the Actions layer, and a global position.
    std::function<void(std::size_t, QPoint)> actionClicked;
    std::function<void(int position, QPoint global)> hovered;
    std::function<void(int position)> definitionWanted;
    std::function<void(int direction)> jumpWanted;
    std::function<void(int steps)> zoomWanted;
    std::function<void(QMenu&, int position)> fillMenu;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    bool canInsertFromMimeData(const QMimeData* data) const override;

private:
    friend class Gutter;

    void placeGutter();
    void followCursorIntoFold();
    /// Returns whether that is all that the key does.
    bool stepsOverFold(const QKeyEvent& event);
    void showFolds();
    void paintFolds(QPainter& painter) const;
    /// The message of a problem that has no room beside its line.
    void paintOverlong(QPainter& painter, const std::vector<const TextMark*>& problems) const;
    void updateSelections();
    QRectF lineRect(const QTextBlock& block) const;

    Document& document_;
    std::unique_ptr<Highlighter> highlighter_;
    int zoom_ = 0;
    Folds folds_;
    Gutter* gutter_;
    NameCompleter* completer_;
    std::array<std::vector<TextMark>, static_cast<std::size_t>(Layer::Count)> marks_;
};

} // namespace tlastep
