// A window with somebody sitting at it. Clicks and keys go in through the window system's own path, and what the panes
// show is read back as text. Something that is not there to be clicked throws, which fails the test with a message.
#pragma once

#include "tests/support/files.h"
#include "ui/window/main_window.h"
#include "ui/workbench/workbench.h"

#include <QTest>

class QAbstractItemView;

namespace tlastep {
class CodeEditor;
}

namespace tlastep::test {

/// Keeps settings, examples and recovery files in a folder of the test's own. Call it before making the application.
void isolateFromUser(const ScratchFolder& home);

bool registerWindowTest(const char* file, QObject* (*create)());

class Desk {
public:
    Desk();
    ~Desk();

    /// Writes `Name.tla` around `body`, and `Name.cfg` unless `config` is empty, and opens the spec.
    std::filesystem::path openSpec(const std::string& name, const std::string& body,
                                   const std::string& config = "INIT Init NEXT Next");
    void open(const std::filesystem::path& path);
    void drop(const std::filesystem::path& path);

    /// Until no work is running or due.
    void settle();
    void waitUntil(const std::function<bool()>& condition);

    /// The visible widget of that name.
    template <class Widget = QWidget>
    Widget& the(const QString& name) const {
        return dynamic_cast<Widget&>(widgetNamed(name));
    }
    bool shows(const QString& name) const;
    CodeEditor& editor(const QString& file) const;
    /// Of a label, a text field or a banner.
    QString text(const QString& name) const;
    QString notice() const { return shows("Notice: result") ? text("Notice: result") : QString(); }
    /// Each row that is not inside a closed one, with runs of blanks made one and ` | ` between the cells.
    QStringList rows(const QString& view) const;
    /// The first row that contains `part`, or nothing.
    QString row(const QString& view, const QString& part) const;
    QStringList enabledActions() const;

    // Each of these settles afterwards, unless `patient` is off.
    void click(const QString& widget);
    void click(QWidget& widget, QPoint point);
    void clickRow(const QString& view, const QString& part, int column = 0);
    void clickRow(const QString& view, int row, int column = 0);
    void hoverRow(const QString& view, const QString& part);
    void take(const QStringList& labels);
    void press(const QString& keys);
    void type(const QString& text);
    /// Replaces a field's text and presses Enter.
    void enter(const QString& field, const QString& text);
    /// `Check/Check from here`.
    void choose(const QString& menuPath);
    /// From the context menu of a row.
    void chooseOnRow(const QString& view, const QString& part, const QString& entry);
    /// Selects the first `old` in the editor, and types over it.
    void retype(const QString& file, const QString& old, const QString& replacement);

    /// For the next dialog that blocks: presses the button with this text, or in a file dialog gives this path.
    void answer(const QString& reply);
    bool hasAnswered() const { return replies_.isEmpty(); }

    /// Whether the item models run under QAbstractItemModelTester, which a benchmark would be timing.
    static inline bool testsModels = false;
    bool patient = true;
    ScratchFolder folder;
    Workbench workbench;
    MainWindow window{workbench};

private:
    QWidget* findNamed(const QString& name) const;
    QWidget& widgetNamed(const QString& name) const;
    QPoint pointOf(QAbstractItemView& view, int row, int column) const;
    int rowNumber(const QString& view, const QString& part) const;
    void trigger(QMenu* menu, const QStringList& entries);
    void answerDialog();
    void afterInput();

    QStringList replies_;
    QTimer answering_;
};

} // namespace tlastep::test

#define TLASTEP_WINDOW_TEST(Class)                                                                                     \
    [[maybe_unused]] static const bool registered##Class =                                                             \
        tlastep::test::registerWindowTest(__FILE__, []() -> QObject* { return new (Class); });

#define COMPARE_ROWS(actual, ...) QCOMPARE((actual).join(" // "), QStringList(__VA_ARGS__).join(" // "))
#define VERIFY_HAS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(text))
