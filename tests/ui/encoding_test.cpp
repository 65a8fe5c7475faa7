// Files that are not Unicode: the guess is told, and another encoding can be chosen.
#include "core/text/text_file.h"
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"

#include <QApplication>
#include <QMenu>

using namespace tlastep;
using test::Desk;

namespace {

const std::string greeting = "Привет, это состояние системы после первого шага";

std::string greeter(const std::string& number) {
    return "---- MODULE Greet ----\nVARIABLE x\nInit == x = <<\"" + greeting + "\", " + number +
           ">>\nNext == x' = x\n====\n";
}

std::string in(text::Encoding encoding, const std::string& text) {
    return text::encodeText(text, {.encoding = encoding});
}

void pickEncoding(Desk& desk, const QString& name) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu != nullptr);
    for (QAction* entry : menu->actions())
        if (entry->text().startsWith(name))
            menu->setActiveAction(entry);
    QTest::keyClick(menu, Qt::Key_Return);
    desk.settle();
}

} // namespace

class EncodingChoiceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theGuessIsToldAndAnotherKeepsTheEdits() {
        Desk desk;
        const auto spec = desk.folder.write("Greet.tla", in(text::Encoding::Windows1251, greeter("1")));
        desk.open(spec);
        VERIFY_HAS(desk.text("Notice: encoding"), "Greet.tla is not UTF-8, and is read as Windows-1251 (Cyrillic)");
        desk.click("Reopen Greet.tla as…");
        pickEncoding(desk, "KOI8-R");
        QVERIFY(!desk.shows("Notice: encoding") && !desk.window.isWindowModified());
        const QString misread = desk.rows("Actions").front();
        QVERIFY(!misread.contains("Привет"));

        desk.press("Ctrl+W");
        desk.open(spec);
        QCOMPARE(desk.rows("Actions").front(), misread);

        desk.retype("Greet.tla", ", 1", ", \"ёж\"");
        desk.choose("File/Reopen with encoding/Windows-1251");
        QCOMPARE(desk.editor("Greet.tla").source().text(), greeter("\"ёж\""));
        QVERIFY(desk.window.isWindowModified());
        desk.press("Ctrl+S");
        QCOMPARE(desk.folder.read("Greet.tla"), in(text::Encoding::Windows1251, greeter("\"ёж\"")));
    }

    void editsThatCannotBeCarriedOverStay() {
        Desk desk;
        desk.open(desk.folder.write("Greet.tla", in(text::Encoding::Windows1251, greeter("1"))));
        desk.retype("Greet.tla", ", 1", ", 2");
        desk.choose("File/Reopen with encoding/UTF-16LE");
        VERIFY_HAS(desk.notice(), "was not reopened");
        QCOMPARE(desk.editor("Greet.tla").source().text(), greeter("2"));
    }

    void aTraceAndADataFileAreToldOfToo() {
        Desk desk;
        desk.drop(desk.folder.write("run.log",
                                    in(text::Encoding::Koi8R, "State 1: <Init>\n/\\ x = \"" + greeting + "\"\n\n")));
        VERIFY_HAS(desk.text("Notice: trace encoding"), "KOI8-R");
        desk.click("Reopen run.log as…");
        pickEncoding(desk, "Windows-1251");
        QVERIFY(!desk.row("State", "x").contains("Привет"));
        desk.press("Ctrl+W");

        desk.folder.write("words.csv", in(text::Encoding::Koi8R, greeting));
        desk.openSpec("Words",
                      "EXTENDS CSV\nVARIABLE x\nInit == x = CSVRead(<<\"w\">>, \";\", \"words.csv\")\nNext == x' = x");
        VERIFY_HAS(desk.rows("Actions").front(), "Привет");
        VERIFY_HAS(desk.text("Notice: data"), "words.csv is not UTF-8, and is read as KOI8-R");
        desk.click("Choose another encoding…");
        pickEncoding(desk, "Windows-1251");
        QVERIFY(!desk.rows("Actions").front().contains("Привет"));
    }
};

TLASTEP_WINDOW_TEST(EncodingChoiceTest)
#include "encoding_test.moc"
