// usage: window_bench [STEP...]
// Times the real window at 1280x720, from an input event until all the work that it caused is done and painted. The
// steps are models, corpus, tree, trace, story, typing and fanout. It runs off screen, or with TLASTEP_TEST_ON_SCREEN=1
// on the display.
#include "core/platform/deep_thread.h"
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/panes/story/story_view.h"
#include "ui/workbench/text.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QJsonDocument>
#include <QScrollBar>
#include <QThread>

#include <fmt/core.h>

#include <random>
#include <set>

using namespace tlastep;
using test::Desk;

namespace {

class Timings {
public:
    /// Runs `input`, and waits until `done` holds and the window has been painted.
    double add(Desk& desk, const std::function<void()>& input, const std::function<bool()>& done,
               std::string what = {}) {
        QElapsedTimer timer;
        timer.start();
        input();
        desk.waitUntil(done);
        QApplication::sendPostedEvents();
        QApplication::processEvents();
        return samples_.emplace(static_cast<double>(timer.nsecsElapsed()) / 1e6, std::move(what))->first;
    }

    double add(Desk& desk, const std::function<void()>& input, std::string what = {}) {
        return add(
            desk, input, [&] { return !desk.workbench.jobs.busy(); }, std::move(what));
    }

    void print(std::string_view name, int target) const {
        if (samples_.empty())
            return;
        const auto percentile = [&](std::size_t share) {
            return std::next(samples_.begin(), static_cast<std::ptrdiff_t>((samples_.size() - 1) * share / 100))->first;
        };
        fmt::print("{:<44} {:>6} {:>8.1f} {:>8.1f} {:>8.1f} {:>7}  {}\n", name, samples_.size(), percentile(50),
                   percentile(95), percentile(100), target > 0 ? std::to_string(target) : "",
                   samples_.rbegin()->second);
        std::fflush(stdout);
    }

private:
    std::multimap<double, std::string> samples_;
};

/// A click on a row that is on screen, worked out beforehand so that only the click is timed. Empty if there is none.
std::function<void()> clickOnScreen(Desk& desk, const QString& name, const QString& sign, std::mt19937& random) {
    auto& view = desk.the<QAbstractItemView>(name);
    std::vector<QPoint> points;
    for (QPoint point(60, 8); point.y() < view.viewport()->height(); point.ry() += 18)
        if (view.indexAt(point).isValid() && view.indexAt(point).data().toString().contains(sign))
            points.push_back(view.viewport()->mapTo(&desk.window, point));
    if (points.empty())
        return {};
    return [&desk, point = points[random() % points.size()]] {
        QTest::mouseClick(desk.window.windowHandle(), Qt::LeftButton, {}, point);
    };
}

/// The models that the `listings` in `folder` name, one JSON object a line.
void timeModels(std::string_view kind, const std::filesystem::path& folder,
                std::initializer_list<const char*> listings) {
    std::set<std::pair<QString, QString>> models;
    for (const char* listing : listings) {
        QFile cases(pathText(folder / listing));
        for (cases.open(QFile::ReadOnly); cases.isOpen() && !cases.atEnd();)
            if (const QJsonDocument line = QJsonDocument::fromJson(cases.readLine()); line["cfg"].isString())
                models.emplace(line["spec"].toString(), line["cfg"].toString());
    }
    if (models.empty())
        return fmt::print("{} is absent\n", folder.string());
    Desk desk;
    std::mt19937 random(1);
    Timings opening;
    Timings clicks;
    for (const auto& [spec, config] : models) {
        const std::vector files{folder / spec.toStdString(), folder / config.toStdString()};
        const auto shown = [&] { return desk.workbench.nextSteps.offer() != nullptr || !desk.workbench.jobs.busy(); };
        opening.add(
            desk, [&] { desk.workbench.open(files); }, shown, config.toStdString());
        desk.settle();
        for (int step = 0; step < 20; ++step) {
            auto click = clickOnScreen(desk, "Actions", "●", random);
            if (click = click ? click : clickOnScreen(desk, "Explored", "", random); click)
                clicks.add(desk, click, config.toStdString());
        }
    }
    opening.print(fmt::format("opening one of {} {} models", models.size(), kind), 300);
    clicks.print(fmt::format("click to repaint, {}", kind), 16);
}

void timeOwnModels() {
    timeModels("benchmark", test::projectFolder() / "tests" / "bench" / "models", {"bench.jsonl"});
}

void timeCorpus() {
    timeModels("corpus", test::corpusFolder(), {"models.jsonl", "large.jsonl", "steps.jsonl"});
}

void growTree(Desk& desk, int branches, int length) {
    desk.openSpec("Grid", "EXTENDS Naturals\nVARIABLES x, y\nInit == x = 0 /\\ y = 0\nRight == x' = x + 1 /\\ y' = y\n"
                          "Up == y' = y + 1 /\\ x' = x\nNext == Right \\/ Up");
    for (int branch = 0; branch < branches; ++branch) {
        MarkedPath path;
        for (int step = 0; step < branch + length; ++step) {
            const int right = std::min(step, branch);
            path.behaviour.steps.push_back({step == 0        ? "Init"
                                            : step <= branch ? "Right"
                                                             : "Up",
                                            {Value::small(right), Value::small(step - right)}});
        }
        desk.workbench.exploration.addPath(ExploredTree::start, std::move(path));
    }
    desk.settle();
}

void timeLargeTree() {
    for (const auto& [branches, pane] : {std::pair{100, "Trace"}, {1, "Trace"}}) {
        Desk desk;
        growTree(desk, branches, 100'000 / branches);
        desk.click(QString("Show ") + pane);
        std::mt19937 random(1);
        Timings clicks;
        for (int step = 0; step < 200; ++step)
            clicks.add(desk, step % 4 == 0 ? clickOnScreen(desk, "Explored", "", random)
                                           : clickOnScreen(desk, "Actions", "●", random));
        clicks.print(fmt::format("click, 100,000 nodes in {} path{}, {}", branches, branches == 1 ? "" : "s", pane),
                     50);
    }
}

void timeScrolling() {
    Desk desk;
    growTree(desk, 1, 10'000);
    desk.click("Show Trace");
    desk.press("F11");
    Timings frames;
    for (int row = 0; row < 10'000; row += 37)
        frames.add(desk, [&] { desk.the<QAbstractItemView>("Trace").verticalScrollBar()->setValue(row); });
    frames.print("a page of a 10,000-step trace", 16);
}

/// Twenty processes pass messages round a ring, until one has counted too many.
void timeStory() {
    constexpr int steps = 10'000;
    Desk desk;
    desk.openSpec("Relay", R"(EXTENDS Naturals
VARIABLES net, sent, seen
P == 1..20
Init == net = {} /\ sent = [p \in P |-> 0] /\ seen = [p \in P |-> 0]
Send(p) == /\ sent[p] <= seen[p] + 1 /\ sent' = [sent EXCEPT ![p] = @ + 1] /\ UNCHANGED seen
           /\ net' = net \cup {[kind |-> "ping", from |-> p, to |-> (p % 20) + 1, round |-> sent[p]]}
Receive == \E m \in net : seen' = [seen EXCEPT ![m.to] = @ + 1] /\ net' = net \ {m} /\ UNCHANGED sent
Next == Receive \/ \E p \in P : Send(p)
Few == seen[1] < 245)",
                  "INIT Init NEXT Next INVARIANT Few");
    Exploration& exploration = desk.workbench.exploration;
    MarkedPath path;
    platform::runDeep([&] {
        const BorrowedStepper stepper(exploration.position(), {});
        check::Behaviour walk;
        while (walk.steps.size() <= steps) {
            walk.steps.push_back(stepper->randomStep(walk.steps.size()).value());
            stepper->goToState(walk.steps.back().state, walk.steps.size());
        }
        path = markPath(*stepper, std::move(walk));
    });
    exploration.addPath(ExploredTree::start, std::move(path));
    desk.settle();
    desk.patient = false;
    Timings diagram;
    Timings ending;
    Timings frames;
    Timings selections;
    Timings lifelines;
    const auto showStory = [&] { desk.click("Show Story"); };
    diagram.add(desk, showStory, [&] { return desk.workbench.storyteller.told().story != nullptr; });
    showStory();
    ending.add(desk, showStory);
    desk.press("F11");
    auto& view = desk.the<StoryView>("Story");
    for (int top = 0; top < view.verticalScrollBar()->maximum(); top += view.verticalScrollBar()->pageStep())
        frames.add(desk, [&] { view.verticalScrollBar()->setValue(top); });
    for (std::size_t step = 1; step < steps; step += 97)
        selections.add(desk, [&] { view.chosen(step); });
    for (std::size_t lifeline = 0; lifeline < 19; ++lifeline)
        lifelines.add(desk, [&] { view.moved(lifeline, lifeline + 1); });
    for (int process = 1; process < 20; ++process)
        lifelines.add(desk, [&] { desk.choose(QString("Panes/Story/Lifelines/%1").arg(process)); });
    diagram.print("the diagram of a 10,000-step story", 5000);
    ending.print("that, with the steps that matter", 5000);
    frames.print("a page of it", 16);
    selections.print("selecting a step, with causes and effects", 50);
    lifelines.print("moving or hiding one of 20 lifelines", 50);
}

void timeTyping() {
    std::string body = "EXTENDS Naturals\nVARIABLE x\nInit == x = 0\n";
    std::string next = "Next ==";
    for (int action = 0; action < 500; ++action) {
        body += fmt::format("\\* Step number {0}.\nStep{0} ==\n    /\\ x = {0}\n    /\\ x' = (x + {0} + 1) % 500\n\n",
                            action);
        next += fmt::format("\n    \\/ Step{}", action);
    }
    Desk desk;
    desk.openSpec("Long", body + next);
    desk.take({"Init"});
    CodeEditor& editor = desk.editor("Long.tla");
    editor.setFocus();
    editor.setTextCursor(editor.rangeOf({.line = 1504, .column = 1}));
    Timings keys;
    Timings pauses;
    for (int line = 0; line < 8; ++line) {
        for (const char key : fmt::format("Extra{} == (x + 1) * 2 > 3 /\\ x \\in {{1, 2, 3}}\r", line))
            keys.add(
                desk, [&] { QTest::keyClick(desk.window.windowHandle(), key); }, [] { return true; });
        // The longest that the window is deaf while the edit is loaded in the background.
        while (desk.workbench.project.isBehind() || desk.workbench.jobs.busy()) {
            pauses.add(
                desk, [] {}, [] { return true; });
            QThread::msleep(2);
        }
    }
    keys.print("a keystroke in 3,000 lines", 16);
    pauses.print("event loop while that spec reloads", 0);
}

void timeFanOut() {
    Desk desk;
    desk.openSpec("Wide", "EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nNext == x' \\in 1..1000000");
    std::mt19937 random(1);
    Timings pages;
    for (int step = 0; step < 30; ++step)
        pages.add(desk, clickOnScreen(desk, "Actions", "●", random));
    pages.print("first page of a million successors", 100);
}

} // namespace

int main(int argc, char** argv) {
    const test::ScratchFolder home;
    test::isolateFromUser(home);
    const QApplication application(argc, argv);
    prepareApplication();
    fmt::print("{:<44} {:>6} {:>8} {:>8} {:>8} {:>7}  {}\n", "milliseconds", "count", "median", "95th", "most",
               "target", "slowest");
    for (const auto& [name, run] : {std::pair{"models", &timeOwnModels},
                                    {"corpus", &timeCorpus},
                                    {"tree", &timeLargeTree},
                                    {"trace", &timeScrolling},
                                    {"story", &timeStory},
                                    {"typing", &timeTyping},
                                    {"fanout", &timeFanOut}})
        if (argc == 1 || QApplication::arguments().contains(name))
            run();
    return 0;
}
