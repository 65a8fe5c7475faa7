#include "tests/ui/desk.h"

#include "tests/ui/model_watch.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/workbench/text.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDeadlineTimer>
#include <QFileDialog>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QTreeView>

namespace tlastep::test {
namespace {

[[noreturn]] void missing(const QString& what) {
    throw std::runtime_error(what.toStdString());
}

std::vector<QModelIndex> shownRows(const QAbstractItemView& view) {
    std::vector<QModelIndex> rows;
    const auto* tree = qobject_cast<const QTreeView*>(&view);
    for (QModelIndex index = view.model()->index(0, 0); index.isValid();
         index = tree != nullptr ? tree->indexBelow(index) : index.siblingAtRow(index.row() + 1))
        if (index.flags() != Qt::NoItemFlags)
            rows.push_back(index);
    return rows;
}

/// Off screen there is no window manager to do this, and a menu that has closed would keep the keyboard.
void activate(QWidget& top) {
    if (QApplication::focusWindow() != top.windowHandle()) {
        top.activateWindow();
        QApplication::processEvents();
    }
}

QWindow* keyboardWindow() {
    if (QApplication::focusWindow() == nullptr)
        missing("no window has the keyboard");
    return QApplication::focusWindow();
}

} // namespace

void isolateFromUser(const ScratchFolder& home) {
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().c_str());
    QFile::setPermissions(home.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    if (qEnvironmentVariableIsEmpty("TLASTEP_TEST_ON_SCREEN"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
}

Desk::Desk() {
    if (testsModels)
        ModelWatch::watchAllIn(window);
    window.setWindowState(Qt::WindowNoState);
    window.resize(1280, 720);
    window.show();
    window.activateWindow();
    waitUntil([this] { return window.isActiveWindow(); });
    QObject::connect(&answering_, &QTimer::timeout, &answering_, [this] { answerDialog(); });
    answering_.start(20);
}

Desk::~Desk() = default;

void Desk::waitUntil(const std::function<bool()>& condition) {
    // Only a hang reaches this; no test depends on how long anything takes.
    const QDeadlineTimer deadline(std::chrono::minutes(2));
    QApplication::processEvents();
    while (!condition()) {
        if (deadline.hasExpired())
            missing("waited in vain; the window says: " + workbench.jobs.progress() + " " + notice());
        QApplication::processEvents(answering_.isActive() ? QEventLoop::WaitForMoreEvents : QEventLoop::AllEvents);
    }
}

void Desk::settle() {
    for (int round = 0; round < 2; ++round) {
        waitUntil([this] { return !workbench.jobs.busy() && !workbench.project.isBehind(); });
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    // With no window manager, nothing hands the keyboard back when a dialog closes.
    if (QApplication::focusWindow() == nullptr || QApplication::activeWindow() == nullptr ||
        !QApplication::activeWindow()->isVisible()) {
        window.activateWindow();
        QApplication::processEvents();
    }
}

void Desk::afterInput() {
    if (patient)
        settle();
    else
        QApplication::processEvents();
    // A dialog or an editor may have brought more.
    if (testsModels)
        ModelWatch::watchAllIn(window);
}

std::filesystem::path Desk::openSpec(const std::string& name, const std::string& body, const std::string& config) {
    if (!config.empty())
        folder.write(name + ".cfg", config);
    std::filesystem::path path = folder.write(name + ".tla", "---- MODULE " + name + " ----\n" + body + "\n====\n");
    open(path);
    return path;
}

void Desk::open(const std::filesystem::path& path) {
    workbench.open(path);
    afterInput();
}

void Desk::drop(const std::filesystem::path& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(pathText(path))});
    QDragEnterEvent enter({200, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release({200, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.windowHandle(), &enter);
    QApplication::sendEvent(window.windowHandle(), &release);
    afterInput();
}

QWidget* Desk::findNamed(const QString& name) const {
    for (QWidget* widget : window.findChildren<QWidget*>(name))
        if (widget->isVisible())
            return widget;
    return nullptr;
}

QWidget& Desk::widgetNamed(const QString& name) const {
    if (!shows(name))
        missing("nothing called \"" + name + "\" is showing; the window says: " + notice());
    return *findNamed(name);
}

bool Desk::shows(const QString& name) const {
    return findNamed(name) != nullptr;
}

CodeEditor& Desk::editor(const QString& file) const {
    return the<CodeEditor>(file);
}

QString Desk::text(const QString& name) const {
    const QWidget& widget = widgetNamed(name);
    for (const char* property : {"text", "plainText"})
        if (widget.property(property).isValid())
            return widget.property(property).toString();
    return widget.accessibleDescription();
}

QStringList Desk::rows(const QString& view) const {
    QStringList texts;
    for (const QModelIndex& index : shownRows(the<QAbstractItemView>(view))) {
        QStringList cells;
        for (int column = 0; column < index.model()->columnCount(); ++column)
            cells += index.siblingAtColumn(column).data().toString().simplified();
        while (cells.size() > 1 && cells.back().isEmpty())
            cells.removeLast();
        texts += cells.join(" | ");
    }
    return texts;
}

QString Desk::row(const QString& view, const QString& part) const {
    return rows(view).filter(part).value(0);
}

int Desk::rowNumber(const QString& view, const QString& part) const {
    const QStringList all = rows(view);
    if (all.filter(part).isEmpty())
        missing("no row of " + view + " has \"" + part + "\" in it:\n" + all.join('\n'));
    return static_cast<int>(all.indexOf(all.filter(part).front()));
}

QStringList Desk::enabledActions() const {
    QStringList labels;
    for (const QModelIndex& index : shownRows(the<QAbstractItemView>("Actions")))
        if (const QString line = index.data().toString(); line.contains("● "))
            labels += line.section("● ", 1).section("  ", 0, 0);
    labels.removeDuplicates();
    return labels;
}

QPoint Desk::pointOf(QAbstractItemView& view, int row, int column) const {
    const QModelIndex index = shownRows(view).at(static_cast<std::size_t>(row)).siblingAtColumn(column);
    view.scrollTo(index);
    return view.visualRect(index).intersected(view.viewport()->rect()).center();
}

void Desk::click(QWidget& widget, QPoint point) {
    QWidget* top = widget.window();
    activate(*top);
    QTest::mouseClick(top->windowHandle(), Qt::LeftButton, {}, widget.mapTo(top, point));
    afterInput();
}

void Desk::click(const QString& widget) {
    QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    const int middle = the(widget).height() / 2;
    click(the(widget), {std::min(middle, the(widget).width() / 2), middle});
}

void Desk::clickRow(const QString& view, const QString& part, int column) {
    clickRow(view, rowNumber(view, part), column);
}

void Desk::clickRow(const QString& view, int row, int column) {
    auto& list = the<QAbstractItemView>(view);
    click(*list.viewport(), pointOf(list, row, column));
}

void Desk::hoverRow(const QString& view, const QString& part) {
    auto& list = the<QAbstractItemView>(view);
    QTest::mouseMove(window.windowHandle(),
                     list.viewport()->mapTo(&window, pointOf(list, rowNumber(view, part), 0) - QPoint(40, 0)));
    afterInput();
}

void Desk::take(const QStringList& labels) {
    for (const QString& label : labels)
        clickRow("Actions", "● " + label);
}

void Desk::press(const QString& keys) {
    QTest::keySequence(keyboardWindow(), QKeySequence(keys));
    afterInput();
}

void Desk::type(const QString& text) {
    for (const QChar character : text) {
        if (character == '\n')
            QTest::keyClick(keyboardWindow(), Qt::Key_Return);
        else if (character.unicode() < 0x80)
            QTest::keyClick(keyboardWindow(), character.toLatin1());
        else
            QTest::sendKeyEvent(QTest::Click, keyboardWindow(), Qt::Key_unknown, QString(character), {});
    }
    afterInput();
}

void Desk::enter(const QString& field, const QString& text) {
    click(field);
    press("Ctrl+A");
    press("Backspace");
    type(text + '\n');
}

void Desk::trigger(QMenu* menu, const QStringList& entries) {
    for (const QString& entry : entries) {
        const QList<QAction*> actions = menu == nullptr ? QList<QAction*>() : menu->actions();
        const auto found = std::find_if(actions.begin(), actions.end(), [&](const QAction* action) {
            return action->text().remove('&').startsWith(entry);
        });
        if (found == actions.end() || !(*found)->isEnabled())
            missing("the menu offers no \"" + entry + '"');
        menu->setActiveAction(*found);
        if ((*found)->menu() == nullptr || !(*found)->menu()->isVisible())
            QTest::keyClick(menu, Qt::Key_Return);
        menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    }
    afterInput();
}

void Desk::choose(const QString& menuPath) {
    QStringList entries = menuPath.split('/');
    const QString title = entries.takeFirst();
    for (QAction* action : window.menuBar()->actions())
        if (action->text().remove('&') == title)
            QTest::mouseClick(window.menuBar(), Qt::LeftButton, {}, window.menuBar()->actionGeometry(action).center());
    trigger(qobject_cast<QMenu*>(QApplication::activePopupWidget()), entries);
}

void Desk::chooseOnRow(const QString& view, const QString& part, const QString& entry) {
    auto& list = the<QAbstractItemView>(view);
    QTest::mouseClick(window.windowHandle(), Qt::RightButton, {},
                      list.viewport()->mapTo(&window, pointOf(list, rowNumber(view, part), 0)));
    trigger(qobject_cast<QMenu*>(QApplication::activePopupWidget()), {entry});
}

void Desk::retype(const QString& file, const QString& old, const QString& replacement) {
    activate(window);
    CodeEditor& text = editor(file);
    const QTextCursor found = text.document()->find(old, 0, QTextDocument::FindCaseSensitively);
    if (found.isNull())
        missing(file + " has no \"" + old + "\" in it");
    text.setFocus();
    text.setTextCursor(found);
    if (replacement.isEmpty())
        press("Backspace");
    type(replacement);
    if (QWidget* completions = QApplication::activePopupWidget())
        completions->hide();
}

void Desk::answer(const QString& reply) {
    replies_ += reply;
}

void Desk::answerDialog() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog == nullptr || replies_.isEmpty())
        return;
    if (qobject_cast<QFileDialog*>(dialog) != nullptr) {
        // A suggested file that exists is selected, and would win over the name.
        dialog->findChild<QAbstractItemView*>("listView")->clearSelection();
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(replies_.takeFirst());
        QMetaObject::invokeMethod(dialog, "accept", Qt::QueuedConnection);
        return;
    }
    for (QAbstractButton* button : dialog->findChildren<QAbstractButton*>()) {
        if (button->text().remove('&') == replies_.front()) {
            replies_.removeFirst();
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
    }
}

} // namespace tlastep::test
