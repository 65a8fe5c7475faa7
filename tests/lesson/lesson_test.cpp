// Lesson files, good and bad, the ways in which a goal is not met, and `tlastep-cli lesson`.
#include "core/explore/tree_replay.h"
#include "core/lesson/goals.h"
#include "core/saved/exploration.h"
#include "tests/support/cli.h"
#include "tests/support/test.h"

using namespace tlastep;

namespace {

const std::string reachTwo = R"({"kind": "reach", "states": ["n = 2"], "within": 2, "task": "Two.", "shows": "S."})";
const std::string mendIt = R"({"kind": "mend", "possible": [{"that": "n gets to 2", "formula": "<>(n = 2) "}],
                               "task": "Mend.", "shows": "S."})";

std::string counter(const std::string& next) {
    return "---- MODULE Count ----\nEXTENDS Integers\nVARIABLE n\nInit == n = 0\nNext == " + next +
           "\nSmall == n < 3\n====\n";
}

const std::string handedOut = counter("n' = (n + 1) % 4 \\/ n' = 0");

std::filesystem::path writeLesson(const test::ScratchFolder& folder, const std::string& goals,
                                  const std::string& more = {}) {
    folder.write("Count.tla", handedOut);
    folder.write("Count.cfg", "INIT Init NEXT Next INVARIANT Small");
    return folder.write("Count.lesson",
                        R"({"title": "Count", "text": "T.",)" + more + "\n\"goals\": [\n" + goals + "]}");
}

std::shared_ptr<const Model> modelOfText(const std::string& text) {
    Diagnostics diagnostics;
    return Model::bind(Spec::load("/Count.tla", {.unsavedText = {{"/Count.tla", text}}}, diagnostics), {}, diagnostics);
}

ExploredTree treeThrough(const std::shared_ptr<const Model>& model, std::initializer_list<int> values) {
    ExploredTree tree(explore::Vocabulary::of(model));
    NodeId last = ExploredTree::start;
    for (const int value : values)
        last = tree.step(last, {last == ExploredTree::start ? "Init" : "Next", {Value::small(value)}});
    return tree;
}

} // namespace

class LessonTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBadFileIsRefusedAtItsPlace_data() {
        QTest::addColumn<QString>("goal");
        QTest::addColumn<QString>("more");
        QTest::addColumn<QString>("error");
        const auto row = [](const char* name, const QString& check, const char* error, const char* more = "") {
            QTest::newRow(name) << QString(R"({"task": "T", "shows": "S", %1})").arg(check) << more << error;
        };
        const char* fine = R"("kind": "deadlock")";
        row("json", R"("kind": )", "Count.lesson:3");
        row("kind", R"("kind": "win")", "Count.lesson:3: a goal's kind is one of reach,");
        row("slip", R"("kind": "reach", "state": [])", R"(Did you mean "states")");
        row("missing", R"("kind": "mend")", R"(Count.lesson:3: "possible" is missing)");
        row("empty", R"("kind": "mend", "possible": [])", "at least one entry");
        row("syntax", R"("kind": "reach", "states": ["n ="])", "Count.lesson:3: in this formula");
        row("name", R"("kind": "reach", "states": ["m = 1"])", "Count.lesson:3: in a state of this goal");
        row("unlisted", R"("kind": "violate", "name": "Init")", "which the .cfg does not list");
        row("outside", fine, "Count.lesson:1: expected the name of a file", R"("files": ["../Other.tla"],)");
        row("version", fine, "needs a newer tlastep", R"("version": 2,)");
    }

    void aBadFileIsRefusedAtItsPlace() {
        QFETCH(QString, goal);
        QFETCH(QString, more);
        QFETCH(QString, error);
        const test::ScratchFolder folder;
        const auto file = writeLesson(folder, goal.toStdString(), more.toStdString());
        const Diagnostic found = test::failureOf([&] { lesson::Handout::load(file); });
        QCOMPARE(found.fault, Fault::Input);
        VERIFY_CONTAINS(found.summary(), error.toStdString());
    }

    void aLongFileIsRefused() {
        const test::ScratchFolder folder;
        const auto file = writeLesson(folder, reachTwo, std::string(lesson::largestLesson, ' '));
        QCOMPARE(test::failureOf([&] { lesson::readLessonFile(file); }).fault, Fault::Limit);
    }

    void aSignatureFollowsTheCheckAndNotTheWording() {
        const auto signature = [](const char* from, const char* to) {
            const std::string goal = QString::fromStdString(reachTwo).replace(from, to).toStdString();
            return lesson::readLesson({"A.lesson", R"({"title": "A", "text": "T", "goals": [)" + goal + "]}"})
                .goals[0]
                .signature;
        };
        QVERIFY(signature("Two.", "Reach two.") == signature("S.", "Shown."));
        QVERIFY(signature("n = 2", "n = 1") != signature("S.", "Shown."));
    }

    void onlyPathsOfTheHandoutCount() {
        const test::ScratchFolder folder;
        const auto handout = lesson::Handout::load(writeLesson(folder, reachTwo));
        const auto grade = [&](const ExploredTree& tree) {
            return lesson::gradePaths(*handout, handout->lesson.goals[0], tree);
        };
        const auto model = modelOfText(handedOut);
        VERIFY_CONTAINS(grade(treeThrough(modelOfText(counter("n' = 2")), {0, 2})).remark, "do not count");
        VERIFY_CONTAINS(grade(treeThrough(model, {0, 1, 0, 1, 2})).remark, "in 4 steps, and the goal allows 2");

        ExploredTree tree = treeThrough(model, {0, 1, 2});
        QVERIFY(grade(tree).isMet && !grade(tree).isOfEarlierText);
        const auto later = modelOfText(counter("n = 0 /\\ n' = 1"));
        explore::Stepper stepper(later);
        tree.adopt(explore::Vocabulary::of(later), explore::replayTree(tree, stepper));
        QVERIFY(grade(tree).isMet && grade(tree).isOfEarlierText);
    }

    void aSpecWithNoEndOfStatesGetsAnAnswer() {
        const test::ScratchFolder folder;
        const auto handout = lesson::Handout::load(writeLesson(folder, mendIt));
        const Source copy("Count.tla", counter("n' = n - 1"));
        VERIFY_CONTAINS(lesson::gradeSpec(*handout, handout->lesson.goals[0], copy).remark, "more than 200,000 states");
    }

    void theCommandGradesASpecOrAnExploration() {
        const test::ScratchFolder folder;
        writeLesson(folder, reachTwo + "," + mendIt);
        const test::CliRun untouched = test::runCli(folder.path(), {"lesson", "."});
        QCOMPARE(untouched.status, 3);
        VERIFY_CONTAINS(untouched.out, "Small is violated.");
        VERIFY_CONTAINS(untouched.out, "Count: 0 of 2 goals met.");

        const test::ScratchFolder student;
        const std::string mended = counter("n' = (n + 1) % 3");
        const auto spec = student.write("Count.tla", mended);
        VERIFY_CONTAINS(test::runCli(folder.path(), {"lesson", "Count.lesson", spec.c_str()}).out, "1 of 2 goals");

        const auto work = student.write("work.tlastep",
                                        saved::writeExploration({.spec = "Count.tla",
                                                                 .root = "Count.tla",
                                                                 .files = {{"Count.tla", mended}},
                                                                 .tree = treeThrough(modelOfText(mended), {0, 1, 2})}));
        const test::CliRun solved = test::runCli(folder.path(), {"lesson", ".", work.c_str(), "--json"});
        QCOMPARE(solved.status, 0);
        VERIFY_CONTAINS(solved.out, R"("result":"solved")");
        QCOMPARE(test::runCli(student.path(), {"lesson", "."}).status, 1);
    }
};

TLASTEP_TEST(LessonTest)
#include "lesson_test.moc"
