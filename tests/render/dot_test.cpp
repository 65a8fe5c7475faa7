#include "core/render/dot.h"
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

} // namespace

class DotTest : public QObject {
    Q_OBJECT

private slots:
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
