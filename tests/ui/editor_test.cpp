// The editor, and files that must not be lost.
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QProcess>
#include <QTextBlock>
#include <QToolTip>

using namespace tlastep;
using test::Desk;

namespace {

const std::string counterBody =
    "EXTENDS Naturals\nVARIABLE count\nDouble == 2 * count\nInit == count = 0\nIncrease ==\n"
    "    /\\ count < 2\n    /\\ count' = count + 1\nNext == Increase";

QString lineOf(const CodeEditor& editor, int number) {
    return editor.document()->findBlockByNumber(number - 1).text();
}

void putCursorAfter(CodeEditor& editor, const QString& text) {
    QTextCursor cursor = editor.document()->find(text, 0, QTextDocument::FindCaseSensitively);
    cursor.clearSelection();
    editor.setTextCursor(cursor);
    editor.setFocus();
}

} // namespace

class EditorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMistakeShowsInPlaceAndTheLastModelGoesOn() {
        Desk desk;
        desk.openSpec("Counter", counterBody);
        desk.take({"Init"});
        desk.retype("Counter.tla", "count < 2", "cuont < 2");
        const auto& problems = desk.editor("Counter.tla").marks(CodeEditor::Layer::Problems);
        QCOMPARE(problems.size(), 1U);
        QCOMPARE(problems.front().range.selectedText(), "cuont");
        desk.click("Show Problems");
        VERIFY_HAS(desk.rows("Problems").front(), "Counter.tla:7:8");
        desk.take({"Increase"});
        QCOMPARE(desk.row("State", "count"), "count 1 was 0");

        desk.retype("Counter.tla", "cuont", "count");
        QVERIFY(problems.empty() && desk.rows("Problems").isEmpty());
        COMPARE_ROWS(desk.rows("Actions"), {"● Increase count: 1 → 2"});
    }

    void aSpecThatOpensBrokenCanBeMended() {
        Desk desk;
        desk.openSpec("Broken", "VARIABLE x\nInit == x = = 0\nNext == x' = x");
        QVERIFY(desk.enabledActions().isEmpty() && desk.shows("Problems"));
        desk.retype("Broken.tla", "= = 0", "= 0");
        COMPARE_ROWS(desk.enabledActions(), {"Init"});
    }

    void theGutterTakesSteps() {
        Desk desk;
        desk.openSpec("Counter", counterBody);
        desk.take({"Init"});
        CodeEditor& editor = desk.editor("Counter.tla");
        for (const QString sign : {"●", "○", "○"}) {
            desk.click(desk.the("Gutter"), editor.gutterPoint(6));
            QCOMPARE(editor.marks(CodeEditor::Layer::Actions).at(0).sign, sign);
        }
        QCOMPARE(desk.row("State", "count"), "count 2 was 1");
        QVERIFY(editor.marks(CodeEditor::Layer::Highlight).at(0).range.selectedText().startsWith("Increase =="));
    }

    void namesHaveValuesAndDefinitions() {
        Desk desk;
        desk.openSpec("Counter", counterBody);
        desk.take({"Init", "Increase"});
        CodeEditor& editor = desk.editor("Counter.tla");
        putCursorAfter(editor, "Doub");
        QHelpEvent hover(QEvent::ToolTip, editor.cursorRect().center(),
                         editor.mapToGlobal(editor.cursorRect().center()));
        QApplication::sendEvent(editor.viewport(), &hover);
        desk.settle();
        VERIFY_HAS(QToolTip::text(), "Double = 2");

        putCursorAfter(editor, "Next == Inc");
        desk.press("F12");
        QCOMPARE(editor.textCursor().blockNumber() + 1, 6);
    }

    void typingKnowsTheLanguage() {
        Desk desk;
        desk.openSpec("Counter", counterBody);
        CodeEditor& editor = desk.editor("Counter.tla");
        putCursorAfter(editor, "count < 2");
        desk.type("\n/\\ \\/ Dou");
        desk.press("Tab");
        desk.type(" > 1\n\\/ (TRUE)");
        QCOMPARE(lineOf(editor, 8), "    /\\ \\/ Double > 1");
        QCOMPARE(lineOf(editor, 9), "       \\/ (TRUE)");
        QCOMPARE(editor.extraSelections().size(), 2);
        desk.press("Ctrl+/");
        QCOMPARE(lineOf(editor, 9), "       \\* \\/ (TRUE)");
        desk.press("Ctrl+/");
        QCOMPARE(lineOf(editor, 9), "       \\/ (TRUE)");

        const double size = editor.font().pointSizeF();
        desk.press("Ctrl+=");
        QVERIFY(editor.font().pointSizeF() > size);
        desk.press("Ctrl+0");
        QCOMPARE(editor.font().pointSizeF(), size);

        const QString before = editor.toPlainText();
        desk.press("Ctrl+H");
        desk.type("Double");
        QCOMPARE(desk.text("Matches"), "1 of 2");
        desk.click("Replacement");
        desk.type("Twice");
        desk.click("Replace all");
        QCOMPARE(editor.toPlainText(), QString(before).replace("Double", "Twice"));
        desk.click("Close the search");
        desk.press("Ctrl+Z");
        QCOMPARE(editor.toPlainText(), before);
    }

    void savingKeepsEncodingAndLineEnds() {
        const auto inUtf16 = [](const QString& text) {
            return "\xFF\xFE" +
                   std::string(reinterpret_cast<const char*>(text.utf16()), 2 * static_cast<std::size_t>(text.size()));
        };
        const QString text =
            "---- MODULE Odd ----\r\n\\* é\u00A0x\r\nVARIABLE x\r\nInit == x = 1\r\nNext == x' = x\r\n====";
        Desk desk;
        desk.open(desk.folder.write("Odd.tla", inUtf16(text)));
        desk.retype("Odd.tla", "1", "2");
        desk.press("Ctrl+S");
        QCOMPARE(desk.folder.read("Odd.tla"), inUtf16(QString(text).replace('1', '2')));

        const std::string western = QString(text).replace("Odd", "West").toLatin1().toStdString();
        desk.open(desk.folder.write("West.tla", western));
        desk.retype("West.tla", "é", "∀");
        desk.press("Ctrl+S");
        VERIFY_HAS(desk.text("Notice: save"), "was not saved");
        QCOMPARE(desk.folder.read("West.tla"), western);
        desk.click("Save as UTF-8");
        QCOMPARE(desk.folder.read("West.tla"), QString(text).replace("Odd", "West").replace("é", "∀").toStdString());
    }

    void closingAsksFirstAndAFailedSaveKeepsTheWindow() {
        Desk desk;
        const auto path = desk.openSpec("Counter", counterBody);
        desk.retype("Counter.tla", "< 2", "< 5");
        desk.answer("Cancel");
        QVERIFY(!desk.window.close());

        std::filesystem::remove(path);
        std::filesystem::create_directory(path);
        desk.answer("Save");
        QVERIFY(!desk.window.close());
        desk.settle();
        VERIFY_HAS(desk.text("Notice: save"), "was not saved");

        std::filesystem::remove(path);
        desk.answer("Save");
        QVERIFY(desk.window.close());
        VERIFY_HAS(QString::fromStdString(desk.folder.read("Counter.tla")), "count < 5");
    }

    void aChangeFromOutsideIsLoadedOrAskedAbout() {
        Desk desk;
        desk.openSpec("Counter", counterBody);
        desk.take({"Init", "Increase"});
        const auto changeOutside = [&](const char* from, const char* to) {
            // As most editors save: a new file, renamed over the old one.
            const std::string text =
                QString::fromStdString(desk.folder.read("Counter.tla")).replace(from, to).toStdString();
            std::filesystem::rename(desk.folder.write("new", text), desk.folder.path() / "Counter.tla");
        };
        changeOutside("+ 1", "+ 10");
        desk.waitUntil([&] { return desk.row("State", "count") == "count 10 was 0"; });

        desk.retype("Counter.tla", "+ 10", "+ 20");
        changeOutside("+ 10", "+ 30");
        desk.waitUntil([&] { return desk.shows("Keep mine"); });
        desk.settle();
        QCOMPARE(desk.row("State", "count"), "count 20 was 0");
        desk.click("Reload");
        QCOMPARE(desk.row("State", "count"), "count 30 was 0");
    }

    /// Not a test by itself: the next one runs it in processes of their own, and kills them.
    void workUntilKilled() {
        const QString spec = qEnvironmentVariable("TLASTEP_TEST_SPEC");
        if (spec.isEmpty())
            return;
        qputenv("XDG_DATA_HOME", qgetenv("TLASTEP_TEST_DATA"));
        Desk desk;
        desk.open(spec.toStdString());
        desk.take({"Init", "Increase"});
        desk.retype(QFileInfo(spec).fileName(), "+ 1", "+ 77");
        desk.waitUntil([] { return false; });
    }

    void workSurvivesAKillAndWindowsLeaveEachOtherAlone() {
        Desk desk;
        std::map<std::string, QProcess> windows;
        for (const std::string name : {"First", "Second"}) {
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("TLASTEP_TEST_DATA", qEnvironmentVariable("XDG_DATA_HOME"));
            environment.insert("TMPDIR", desk.folder.path().c_str());
            environment.insert(
                "TLASTEP_TEST_SPEC",
                desk.folder.write(name + ".tla", "---- MODULE " + name + " ----\n" + counterBody + "\n====").c_str());
            windows[name].setProcessEnvironment(environment);
            windows[name].start(QApplication::applicationFilePath(), {"editor", "workUntilKilled"});
        }
        const auto copiesWithTheEdit = [] {
            const QFileInfoList copies =
                QDir(qEnvironmentVariable("XDG_DATA_HOME") + "/tlastep/tlastep/recovery").entryInfoList({"*.tlastep"});
            return std::count_if(copies.begin(), copies.end(), [](const QFileInfo& copy) {
                QFile file(copy.filePath());
                return file.open(QFile::ReadOnly) && file.readAll().contains("+ 77");
            });
        };
        desk.waitUntil([&] { return copiesWithTheEdit() == 2; });
        desk.workbench.recovery.offerLeftovers();
        QVERIFY(!desk.shows("Restore"));

        windows["Second"].kill();
        windows["Second"].waitForFinished();
        desk.workbench.recovery.offerLeftovers();
        desk.settle();
        desk.click("Restore");
        VERIFY_HAS(desk.editor("Second.tla").toPlainText(), "+ 77");
        QVERIFY(desk.window.isWindowModified() && !desk.shows("Restore"));
        QCOMPARE(desk.row("State", "count"), "count 77 was 0");

        windows["First"].kill();
        windows["First"].waitForFinished();
        desk.workbench.recovery.offerLeftovers();
        desk.settle();
        desk.click("Discard");
        QCOMPARE(copiesWithTheEdit(), 1);
    }

    void aDeepValueIsShownAndCopied() {
        Desk desk;
        desk.openSpec(
            "Nested",
            "EXTENDS Naturals\nVARIABLE x\nRECURSIVE Wrap(_, _)\nWrap(n, v) == IF n = 0 THEN v ELSE {Wrap(n - 1, v)}\n"
            "Init == x = {Wrap(5000, 1)}\nNext == x' = x \\cup {Wrap(5000, 2)}");
        desk.take({"Init", "Next"});
        desk.clickRow("State", "x {{");
        desk.press("Ctrl+C");
        QCOMPARE(QApplication::clipboard()->text().count('{'), 10'001);
    }

    void limitsAreMessages() {
        Desk desk;
        desk.openSpec(
            "Limits",
            "EXTENDS Naturals, FiniteSets\nVARIABLE x\nRECURSIVE Loop(_)\nLoop(n) == Loop(n + 1) + 1\nInit == x = 0\n"
            "Endless == x' = Loop(x)\nHuge == x' = SUBSET (1..60)\nFine == x' = 1\nNext == Endless \\/ Huge \\/ Fine");
        desk.take({"Init"});
        VERIFY_HAS(desk.row("Actions", "✗ Endless"), "limit");
        VERIFY_HAS(desk.row("Actions", "✗ Huge"), "limit");
        desk.drop(desk.folder.write("deep.json", "{\"states\": " + std::string(200'000, '[')));
        VERIFY_HAS(desk.notice(), "deep.json");
        desk.editor("Limits.tla")
            .source()
            .replaceText("---- MODULE Limits ----\nA == " + std::string(200'000, '(') + "\n====");
        desk.settle();
        VERIFY_HAS(desk.rows("Actions").front(), "limit");
        desk.take({"Fine"});
        QCOMPARE(desk.row("State", "x"), "x 1 was 0");
    }
};

TLASTEP_WINDOW_TEST(EditorTest)
#include "editor_test.moc"
