#include "ui/widgets/completion.h"

#include "ui/widgets/widgets.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QScrollBar>
#include <QStringListModel>

namespace tlastep {
namespace {

QString nameBefore(const QString& text) {
    qsizetype begin = text.size();
    while (begin > 0 && (text[begin - 1].isLetterOrNumber() || text[begin - 1] == '_' || text[begin - 1] == '!'))
        --begin;
    // The `!` of an EXCEPT is no part of a name.
    return text.mid(begin).startsWith('!') ? text.mid(begin + 1) : text.mid(begin);
}

} // namespace

NameCompleter::NameCompleter(QWidget* widget, NameSource names, std::function<void(int, const QString&)> replace)
    : QCompleter(widget), names_(std::move(names)), list_(new QStringListModel(this)) {
    setModel(list_);
    setWidget(widget);
    setCaseSensitivity(Qt::CaseInsensitive);
    named(popup(), QObject::tr("Completions"))->setFont(codeFont());
    connect(this, qOverload<const QString&>(&QCompleter::activated), this,
            [this, replace = std::move(replace)](const QString& name) {
                replace(static_cast<int>(completionPrefix().size()), name);
            });
}

bool NameCompleter::isRequest(const QKeyEvent* event) {
    // Meta is Qt's name for the Control key of macOS.
    return event->key() == Qt::Key_Space &&
           (event->modifiers() == Qt::ControlModifier || event->modifiers() == Qt::MetaModifier);
}

bool NameCompleter::takes(QKeyEvent* event) {
    const bool accepts = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Tab;
    if (!popup()->isVisible() || !(accepts || event->key() == Qt::Key_Escape))
        return false;
    const QString name = popup()->currentIndex().data().toString();
    popup()->hide();
    event->accept();
    if (accepts && !name.isEmpty())
        Q_EMIT activated(name);
    return true;
}

void NameCompleter::update(const QKeyEvent* event, const QString& textBeforeCursor, QRect cursor, bool eager) {
    const QString prefix = nameBefore(textBeforeCursor);
    const bool typed = !event->text().isEmpty() && !prefix.isEmpty() && prefix.endsWith(event->text());
    const bool opensField =
        eager && event->text() == "." && textBeforeCursor.contains(QRegularExpression(R"(([A-Za-z_]\w*|[\])'!@])\.$)"));
    const bool goesOn = popup()->isVisible() && !prefix.isEmpty();
    if (!isRequest(event) && !goesOn && !opensField && !(eager && typed && prefix.size() >= 3)) {
        popup()->hide();
        return;
    }
    if (goesOn && prefix == completionPrefix())
        return;
    if (!popup()->isVisible() || opensField)
        list_->setStringList(names_());
    setCompletionPrefix(prefix);
    // Once a whole name is typed, Enter must be Enter again.
    if (completionCount() == 0 || (!isRequest(event) && list_->stringList().contains(prefix))) {
        popup()->hide();
    } else if (completionCount() == 1 && isRequest(event)) {
        Q_EMIT activated(currentCompletion());
    } else {
        cursor.setWidth(popup()->sizeHintForColumn(0) + popup()->verticalScrollBar()->sizeHint().width() + 8);
        complete(cursor);
        popup()->setCurrentIndex(completionModel()->index(0, 0));
    }
}

ExpressionField::ExpressionField(const QString& name, const QString& placeholder, NameSource names)
    : completer_(new NameCompleter(this, std::move(names), [this](int typed, const QString& completion) {
          setSelection(cursorPosition() - typed, typed);
          insert(completion);
      })) {
    named(this, name);
    setPlaceholderText(placeholder);
    setFont(codeFont());
}

QString ExpressionField::take() {
    QString entered = text().trimmed();
    if (!entered.isEmpty() && !followedValue_.endsWith(entered))
        followedValue_.append(entered);
    recalled_ = followedValue_.size();
    clear();
    return entered;
}

bool ExpressionField::event(QEvent* event) {
    if (event->type() == QEvent::KeyPress) {
        auto* key = static_cast<QKeyEvent*>(event);
        if (completer_->takes(key))
            return true;
        // Tab completes a name that has been begun, and otherwise moves on as usual.
        if (key->key() == Qt::Key_Tab && !nameBefore(text().left(cursorPosition())).isEmpty()) {
            const QString before = text();
            QKeyEvent request(QEvent::KeyPress, Qt::Key_Space, Qt::ControlModifier);
            keyPressEvent(&request);
            if (text() != before || completer_->popup()->isVisible())
                return true;
        }
    }
    return QLineEdit::event(event);
}

void ExpressionField::keyPressEvent(QKeyEvent* event) {
    const bool vertical = event->key() == Qt::Key_Up || event->key() == Qt::Key_Down;
    if (vertical && !completer_->popup()->isVisible() && !followedValue_.isEmpty()) {
        recalled_ = std::clamp<qsizetype>(recalled_ + (event->key() == Qt::Key_Up ? -1 : 1), 0, followedValue_.size());
        setText(followedValue_.value(recalled_));
        return;
    }
    if (!NameCompleter::isRequest(event))
        QLineEdit::keyPressEvent(event);
    completer_->update(event, text().left(cursorPosition()), cursorRect(), false);
}

} // namespace tlastep
