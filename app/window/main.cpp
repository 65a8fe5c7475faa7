#include "core/platform/desktop.h"
#include "core/text/encoding.h"
#include "ui/window/core_translation.h"
#include "ui/window/main_window.h"
#include "ui/workbench/files/examples.h"
#include "ui/workbench/text.h"
#include "ui/workbench/workbench.h"

#include <QApplication>
#include <QCommandLineParser>

#include <cstdio>

using namespace tlastep;

namespace {

bool asksForText(int argc, char** argv) {
    return std::any_of(argv + 1, argv + argc, [](std::string_view argument) {
        return argument == "-h" || argument == "--help" || argument == "-v" || argument == "--version";
    });
}

} // namespace

int main(int argc, char** argv) {
    if (asksForText(argc, argv)) {
        // Qt takes the first of these that is installed.
        qputenv("QT_QPA_PLATFORM", "minimal;windows;cocoa");
    } else if (!platform::hasDisplay() && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        std::fputs("tlastep: there is no display to open a window on. tlastep-cli needs none.\n", stderr);
        return 2;
    }
    const QApplication application(argc, argv);
    prepareApplication();
    translateCore();

    QCommandLineParser parser;
    parser.setApplicationDescription("Step through TLA+ specifications by point and click.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"lib", "Also look for modules in this folder.", "DIR"});
    parser.addOption({"encoding", "Read files that are not Unicode in this encoding, and do not guess.", "NAME"});
    parser.addOption({"example", "Open a bundled example, such as WaterJugs.", "NAME"});
    parser.addPositionalArgument("FILE", "A spec, a .cfg, a trace or a saved exploration. A trace may follow its spec.",
                                 "[FILE...]");
    if (!parser.parse(QApplication::arguments())) {
        std::fprintf(stderr, "tlastep: %s\n", qPrintable(parser.errorText()));
        return 2;
    }
    parser.process(application);

    const std::vector<Example>& examples = bundledExamples();
    const auto example = std::find_if(examples.begin(), examples.end(), [&](const Example& bundled) {
        return bundled.module == parser.value("example");
    });
    if (parser.isSet("example") && example == examples.end()) {
        std::fputs("tlastep: there is no such example. These are bundled:\n", stderr);
        for (const Example& bundled : examples)
            std::fprintf(stderr, "  %s\n", qPrintable(bundled.module));
        return 2;
    }

    const std::optional<text::Encoding> encoding = text::encodingNamed(parser.value("encoding").toStdString());
    if (parser.isSet("encoding") && !encoding) {
        std::fputs("tlastep: there is no such encoding. These are known:\n", stderr);
        for (const text::Encoding known : text::offeredEncodings())
            std::fprintf(stderr, "  %s\n", qPrintable(qt(text::encodingName(known))));
        return 2;
    }

    Workbench workbench;
    workbench.project.setEncoding(encoding);
    MainWindow window(workbench, parser.values("lib"));
    window.show();
    if (example != examples.end())
        workbench.openExample(*example);
    std::vector<std::filesystem::path> paths;
    for (const QString& file : parser.positionalArguments())
        paths.push_back(pathOf(file));
    workbench.open(paths);
    workbench.recovery.offerLeftovers();
    return QApplication::exec();
}
