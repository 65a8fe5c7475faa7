// Holds for either engine: it asks which stretches of text look alike, never for a particular colour.
#include "ui/widgets/highlight/highlighter.h"

#include <QTest>
#include <QTextDocument>

using namespace tlastep;

namespace {

struct Sample {
    explicit Sample(const QString& text, Language language = Language::Spec)
        : document(text), highlighter(Highlighter::create(&document, language, false)) {
        QCoreApplication::processEvents();
    }

    /// The colour and weight of the first occurrence of `text`; empty for plain text.
    QString look(const QString& text) const {
        const auto position = static_cast<int>(document.toPlainText().indexOf(text));
        const QTextBlock block = document.findBlock(position);
        const int column = position - block.position();
        for (const QTextLayout::FormatRange& range : block.layout()->formats())
            if (column >= range.start && column < range.start + range.length && range.format.propertyCount() > 0)
                return range.format.foreground().color().name() + QString::number(range.format.fontWeight());
        return {};
    }

    QTextDocument document;
    std::unique_ptr<Highlighter> highlighter;
};

} // namespace

class HighlighterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { qInfo() << "engine:" << Highlighter::engine(); }

    void kindsOfTokenDiffer() {
        const Sample sample("Op == IF plain THEN 42 ELSE \"text\" \\* remark");
        const QSet<QString> looks{sample.look("IF"), sample.look("plain"), sample.look("42"), sample.look("text"),
                                  sample.look("remark")};
        QCOMPARE(looks.size(), 5);
        QCOMPARE(sample.look("THEN"), sample.look("IF"));
    }

    void commentsNestAcrossLines() {
        const Sample sample("before (* outer (* inner *)\nstill *) after \\* remark");
        QCOMPARE(sample.look("still"), sample.look("remark"));
        QCOMPARE(sample.look("after"), sample.look("before"));
        QVERIFY(sample.look("still") != sample.look("after"));
    }

    void anAlgorithmIsCode() {
        const Sample sample("before (**** prose\n--fair algorithm A { (* aside *) \\* remark\n{ await plain > 42 } "
                            "}\n****) after while == IF (* tail *)");
        QCOMPARE(sample.look("await"), sample.look("IF"));
        QCOMPARE(sample.look("plain"), sample.look("before"));
        QVERIFY(sample.look("42") != sample.look("plain"));
        for (const char* comment : {"prose", "aside", "remark", "****)"})
            QCOMPARE(sample.look(comment), sample.look("tail"));
        QCOMPARE(sample.look("while"), sample.look("before"));
    }

    void proseAfterAnAlgorithmIsComment() {
        for (const char* algorithm :
             {"A { variable s = {1}; { await plain } }", "A variable s = {1};\nbegin await plain end algorithm"}) {
            const Sample sample(QString("before (* head --algorithm %1 prose\nwhile more *) after").arg(algorithm));
            QCOMPARE(sample.look("plain"), sample.look("before"));
            QCOMPARE(sample.look("prose"), sample.look("head"));
            QCOMPARE(sample.look("while"), sample.look("head"));
            QCOMPARE(sample.look("after"), sample.look("before"));
        }
    }

    void whatFollowsTheModuleIsComment() {
        const Sample sample("---- MODULE A ----\nbefore \\* remark\n---- MODULE Inner ----\n====\nstill\n==== tail\n"
                            "IF (* 42\n---- MODULE B ----\nagain\n====\nlast");
        for (const char* code : {"still", "again"})
            QCOMPARE(sample.look(code), sample.look("before"));
        for (const char* prose : {"tail", "IF", "42", "last"})
            QCOMPARE(sample.look(prose), sample.look("remark"));
    }

    void unicodeShiftsNothing() {
        const Sample sample("A ≜ ∀ x ∈ S : \"é😀\" = y ∧ 17 > z\nB == 42");
        QCOMPARE(sample.look("17"), sample.look("42"));
        QCOMPARE(sample.look("7 >"), sample.look("42"));
        QCOMPARE(sample.look("y"), sample.look("B"));
    }

    void configHasItsOwnKeywords() {
        const Sample config("INVARIANT Safe\nCONSTANT N = 3", Language::Config);
        QCOMPARE(config.look("INVARIANT"), config.look("CONSTANT"));
        QVERIFY(config.look("INVARIANT") != config.look("Safe"));
        QVERIFY(config.look("3") != config.look("Safe"));
        const Sample spec("INVARIANT Safe");
        QCOMPARE(spec.look("INVARIANT"), spec.look("Safe"));
    }

    void overlayColoursNamesInCodeOnly() {
        const Sample sample("Tick == count' = [i \\in 1..Max |-> 0] + rec.count + plain \\* count of remarks");
        sample.highlighter->setNames(
            {{"count", NameRole::Variable}, {"Max", NameRole::Constant}, {"Tick", NameRole::Action}});
        const QSet<QString> looks{sample.look("Tick"), sample.look("count'"), sample.look("Max"), sample.look("plain")};
        QCOMPARE(looks.size(), 4);
        QCOMPARE(sample.look("count + plain"), sample.look("plain"));
        QCOMPARE(sample.look("count of"), sample.look("remarks"));
        sample.highlighter->setNames({});
        QCOMPARE(sample.look("count'"), sample.look("plain"));
    }

    void darkHasOtherColours() {
        const Sample sample("A == \"text\"");
        const QString light = sample.look("text");
        sample.highlighter->setDark(true);
        QVERIFY(sample.look("text") != light);
    }
};

QTEST_MAIN(HighlighterTest)
#include "highlighter_test.moc"
