// Sequence diagrams of a trace with no spec: what is shown, and that its text stays text.
#include "core/platform/deep_thread.h"
#include "core/render/sequence_files.h"
#include "core/render/sequence_layout.h"
#include "core/trace/trace.h"
#include "tests/support/test.h"

#include <QXmlStreamReader>

using namespace tlastep;

namespace {

const std::string hostile = R"(</text><script>x</script> & %date() !include <img:a> [[b]] **c** #1; end)";

story::Tale taleOfLog() {
    const auto state = [](const std::string& header, const std::string& counts, const std::string& net) {
        return "State " + header + "\n/\\ n = (" + counts + ")\n/\\ net = {" + net + "}\n\n";
    };
    const std::string message = R"([type |-> "<b>&;%", to |-> q])";
    const Source log("log", state("1: <Init>", "p :> 0 @@ q :> 0 @@ r :> 0", "") +
                                state("2: <Send(p)>", "p :> 1 @@ q :> 0 @@ r :> 0", message) +
                                state("3: <Tick(r)>", "p :> 1 @@ q :> 0 @@ r :> 1", message) +
                                state("4: <Get(q)>", "p :> 1 @@ q :> 1 @@ r :> 1", ""));
    story::Tale tale;
    platform::runDeep([&] {
        const trace::Trace trace = trace::readTraces(log).front();
        tale = story::taleOf(
            nullptr, std::make_shared<const explore::Vocabulary>(explore::Vocabulary{trace.variables, trace.store}),
            trace.behaviour, {}, {});
    });
    return tale;
}

} // namespace

class SequenceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aHiddenLifelineTakesItsStepsAlong() {
        const story::Tale tale = taleOfLog();
        const render::Sequence sequence(tale.story, tale.ending, {.order = {"q"}, .hidden = {"r"}});
        QCOMPARE(sequence.lifelines().size(), 2U);
        COMPARE_TEXT(sequence.lifelines().front().name, "q");
        QCOMPARE(sequence.rows().size(), 3U);
        QCOMPARE(sequence.arrows().size(), 1U);
        QVERIFY(sequence.arrows().front().from == 1U && sequence.arrows().front().to == 2U);
        QCOMPARE(sequence.partnersOf("q"), (std::set<std::string>{"p", "q"}));
    }

    void onlyTheRowsInSightAreLaidOut() {
        const story::Tale tale = taleOfLog();
        const render::Sequence sequence(tale.story, tale.ending, {});
        const render::SequenceLayout layout(sequence, {});
        const auto shows = [&](double bottom) {
            return std::ranges::count(layout.figures(0, bottom), "Get(q)", &render::Figure::text);
        };
        QCOMPARE(shows(1), 0);
        QCOMPARE(shows(layout.height()), 1);
        QCOMPARE(layout.lifelineAt(layout.xOf(2) + 3), 2U);
    }

    void textStaysTextInSvg() {
        const story::Tale tale = taleOfLog();
        QXmlStreamReader reader(QByteArray::fromStdString(
            render::writeSequence({tale.story, tale.ending, {.notes = {{2, hostile}}}}, render::SequenceFormat::Svg)));
        QString texts;
        while (!reader.atEnd()) {
            reader.readNext();
            QVERIFY(reader.name() != u"script" && reader.name() != u"b");
            texts += reader.text();
        }
        QVERIFY2(!reader.hasError(), qPrintable(reader.errorString()));
        VERIFY_CONTAINS(texts.toStdString(), hostile);
        VERIFY_CONTAINS(texts.toStdString(), "<b>&;%");
    }

    void textStaysTextInMermaidAndPlantUml() {
        const story::Tale tale = taleOfLog();
        for (const auto format : {render::SequenceFormat::Mermaid, render::SequenceFormat::PlantUml}) {
            const QString text = QString::fromStdString(
                render::writeSequence({tale.story, tale.ending, {.notes = {{2, hostile + "\n@enduml"}}}}, format));
            for (const char* markup : {"<script", "<b>", "<img", "%", "!", "[[", "**", "&", "#1;", "\n@enduml\n\n"})
                QVERIFY2(!text.contains(markup), markup);
            QCOMPARE(text.count("@enduml"), format == render::SequenceFormat::PlantUml ? 1 : 0);
            QVERIFY(text.contains("script") && text.contains("(sent in 2)"));
        }
    }
};

TLASTEP_TEST(SequenceTest)
#include "sequence_test.moc"
