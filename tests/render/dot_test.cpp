#include "core/render/dot.h"
#include "core/render/web_layout.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

#include <thread>

using namespace tlastep;
using namespace tlastep::test;

namespace {

/// Makes a script the only `dot` there is, or with no script leaves none.
class OtherGraphviz {
public:
    explicit OtherGraphviz(const std::string& script = "") {
        if (!script.empty())
            std::filesystem::permissions(folder_.write("dot", "#!/bin/sh\n" + script),
                                         std::filesystem::perms::owner_all);
        qputenv("PATH", folder_.path().c_str());
    }
    OtherGraphviz(const OtherGraphviz&) = delete;
    OtherGraphviz& operator=(const OtherGraphviz&) = delete;
    ~OtherGraphviz() { qputenv("PATH", usualPath_); }

private:
    ScratchFolder folder_;
    QByteArray usualPath_ = qgetenv("PATH");
};

render::DotGraph graphOf(const std::string& units) {
    const auto model = modelOf(units);
    return render::labelStateGraph(check::reachableGraph(*model), model->variables());
}

/// The peg of each of three discs, the smallest first.
render::DotGraph hanoi() {
    return graphOf("EXTENDS Naturals\nVARIABLE on\nInit == on = <<1, 1, 1>>\n"
                   "Next == \\E d \\in 1..3, to \\in 1..3 : /\\ to # on[d] /\\ on' = [on EXCEPT ![d] = to]\n"
                   "                                    /\\ \\A s \\in 1..(d - 1) : on[s] \\notin {on[d], to}");
}

} // namespace

class DotTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void hanoiIsATriangleOnItsBase() {
        render::DotGraph graph = hanoi();
        QVERIFY(render::isWeb(graph));
        render::placeAsWeb(graph);
        QCOMPARE(graph.places.size(), 27U);
        const auto placeOf = [&](const std::string& label) {
            return graph.places.at(std::ranges::find(graph.nodes, label, &render::DotGraph::Node::label) -
                                   graph.nodes.begin());
        };
        const auto top = placeOf("on = <<1, 1, 1>>");
        const auto [left, right] = std::minmax({placeOf("on = <<2, 2, 2>>"), placeOf("on = <<3, 3, 3>>")});
        for (const auto& [x, y] : graph.places)
            QVERIFY(left.first <= x && x <= right.first && y <= top.second);
        QVERIFY(std::abs(left.second - right.second) < (top.second - left.second) / 10);
        VERIFY_CONTAINS(render::runGraphviz(render::toDot(graph), "svg"), "on = &lt;&lt;3, 3, 3&gt;&gt;");
    }

    void whatLeadsOnwardsOrIsALineStaysInLayers() {
        const std::string start = "EXTENDS Integers\nVARIABLE x\nInit == x = 0\nNext == x' \\in (0..20) \\cap ";
        QVERIFY(!render::isWeb(graphOf(start + "{x + 1, x + 2}")));
        QVERIFY(!render::isWeb(graphOf(start + "{x + 1, x - 1}")));
    }

    void aWebStaysInLayersWithoutItsEngine() {
        render::DotGraph graph = hanoi();
        const OtherGraphviz lacking("exit 1");
        render::placeAsWeb(graph);
        QVERIFY(graph.places.empty());
    }

    void labelsStayText() {
        const render::DotGraph graph{{{"\\N <b>&lt;\"x\"\\"}}, {{0, 0, "a\" ]; n9 [\\E"}}};
        const std::string svg = render::runGraphviz(render::toDot(graph), "svg");
        VERIFY_CONTAINS(svg, ">\\N &lt;b&gt;&amp;lt;&quot;x&quot;\\</text>");
        VERIFY_CONTAINS(svg, ">a&quot; ]; n9 [\\E</text>");
    }

    void saysWhatToInstall() {
        const OtherGraphviz none;
        VERIFY_CONTAINS(failureOf([] { render::runGraphviz("digraph {}", "svg"); }).message, "apt install graphviz");
    }

    void passesOnWhatGraphvizSays() {
        VERIFY_CONTAINS(failureOf([] { render::runGraphviz("digraph {", "svg"); }).message, "syntax error");
    }

    void drawsLabelsPastGraphvizsLimits() {
        std::string tall;
        for (int line = 0; line < 9'000; ++line)
            tall += std::string(100, '&') + "é\n";
        const std::string wide = "Send(" + std::string(40'000, 'W') + " end)";
        render::DotGraph graph{{{wide}, {tall}, {wide}}, {{0, 1, wide}, {0, 2, tall + "last"}, {1, 1, wide}}};
        for (const bool leftToRight : {false, true}) {
            graph.leftToRight = leftToRight;
            std::vector<std::string> warnings;
            const std::string svg = render::runGraphviz(render::toDot(graph), "svg", {}, &warnings);
            QVERIFY(contains(svg, "W…W") && contains(svg, "W end)</text>") && contains(svg, "… and 8001 more"));
            QVERIFY(warnings.empty());
        }
    }

    void passesOnWarningsAndFindsTheErrorAmongThem() {
        const std::string warn = "echo 'Warning: no font' >&2; echo 'Warning: no font' >&2; ";
        std::vector<std::string> warnings;
        {
            const OtherGraphviz warning(warn + "echo picture");
            COMPARE_TEXT(render::runGraphviz("", "svg", {}, &warnings), "picture\n");
        }
        QCOMPARE(warnings, std::vector<std::string>{"Warning: no font"});
        const OtherGraphviz failing(warn + "echo 'Error: lost edge' >&2; exit 1");
        VERIFY_CONTAINS(failureOf([] { render::runGraphviz("", "svg"); }).message, "lost edge");
    }

    void aStopEndsTheLayout() {
        const OtherGraphviz endless("exec /bin/sleep 3600");
        std::stop_source source;
        const std::jthread stopper([&] { source.request_stop(); });
        QVERIFY_THROWS_EXCEPTION(base::Stopped, render::runGraphviz("digraph {}", "svg", source.get_token()));
    }
};

TLASTEP_TEST(DotTest)
#include "dot_test.moc"
