// Completion of the name that is being typed, shared by the editor and the one-line expression fields.
#pragma once

#include <QCompleter>
#include <QLineEdit>

#include <functional>

class QStringListModel;

namespace tlastep {

using NameSource = std::function<QStringList()>;

class NameCompleter : public QCompleter {
public:
    /// `replace` puts a name in place of so many characters before the cursor.
    NameCompleter(QWidget* widget, NameSource names, std::function<void(int, const QString&)> replace);

    /// Whether the key is for the list that is showing, and the widget should leave it alone.
    bool takes(QKeyEvent* event);
    /// After any other key. Ctrl+Space asks for the list; with `eager`, so does typing three letters.
    void update(const QKeyEvent* event, const QString& textBeforeCursor, QRect cursor, bool eager);

    static bool isRequest(const QKeyEvent* event);

private:
    NameSource names_;
    QStringListModel* list_;
};

/// A one-line TLA+ expression, with completion on Ctrl+Space and Tab, and a history on Up and Down.
class ExpressionField : public QLineEdit {
public:
    ExpressionField(const QString& name, const QString& placeholder, NameSource names);

    /// Adds the text to the history, clears the field and returns the text.
    QString take();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    NameCompleter* completer_;
    QStringList followedValue_;
    qsizetype recalled_ = 0;
};

} // namespace tlastep
