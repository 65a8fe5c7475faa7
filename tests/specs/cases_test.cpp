// Runs every file under tests/specs through tlastep-cli. A case is a small .tla file with what it expects in comments,
// so a new one needs no C++. It runs in a copy of its folder; a file with no such comment is only there to be used.
//
//   \* run: check --workers 1   Begins a run: the command, to which the file's name is added, then its options. A file
//                               may have several. Before the first, the run is `repl`, or for a module `check`.
//   \* shell: tlastep-cli …     Begins a run that is a whole line of bash.
//   \* cfg: INVARIANT Safe      A line of the run's .cfg file. Lines before the first run serve every run.
//   \* in: x + 1                A line of standard input.
//   1 + 1  \* => 2              The next line of standard output, exactly. With any of these, there are no other lines.
//   \* out: 14 distinct         Text in standard output, after that of the `out:` before.
//   \* err: Spec.tla:3:1        Likewise in standard error.
//   1 \div 0  \* error: zero    An error on this very line, with this in its message. There are no other errors.
//   \* not: warning             Text that is in neither output.
//   \* exit: 12                 The exit status. Without it: 0, or anything else where there is an `error:`.
//
// `core_tests specs/cases runs:modules/folds.tla` runs one file.
#include "core/syntax/parser.h"
#include "tests/support/cli.h"
#include "tests/support/test.h"

#include <QRegularExpression>

using namespace tlastep;
using namespace tlastep::test;
namespace fs = std::filesystem;

namespace {

struct Run {
    std::string command;
    std::string config;
    std::string input;
    std::optional<std::string> wholeOutput;
    std::vector<std::string> inOutput;
    std::vector<std::string> inErrors;
    std::vector<std::string> absent;
    std::vector<std::pair<int, std::string>> errorsOnLines;
    std::optional<int> status;
};

void addExpectation(Run& run, const QString& word, const std::string& text, int line) {
    if (word == "cfg:")
        run.config += text + '\n';
    else if (word == "in:")
        run.input += text + '\n';
    else if (word == "=>")
        run.wholeOutput = run.wholeOutput.value_or("") + text + '\n';
    else if (word == "error:")
        run.errorsOnLines.emplace_back(line, text);
    else if (word == "exit:")
        run.status = std::stoi(text);
    else
        (word == "out:" ? run.inOutput : word == "err:" ? run.inErrors : run.absent).push_back(text);
}

std::vector<Run> readRuns(const fs::path& file) {
    static const QRegularExpression directive(R"(\\\* (=>|(?:run|shell|cfg|in|out|err|error|not|exit):) ?(.*)$)");
    const auto source = Source::read(file);
    const std::string name = file.filename();
    std::vector<Run> runs{{"tlastep-cli " + std::string(syntax::hasModuleHeader(*source) ? "check " : "repl ") + name}};
    bool firstExpectsSomething = false;
    int line = 0;
    for (const QString& text : QString::fromStdString(source->text()).split('\n')) {
        ++line;
        const QRegularExpressionMatch match = directive.match(text);
        const QString word = match.captured(1);
        std::string rest = match.captured(2).toStdString();
        if (word == "run:")
            rest = "tlastep-cli " + rest.insert(std::min(rest.find(' '), rest.size()), ' ' + name);
        if (word == "run:" || word == "shell:") {
            runs.push_back({rest, runs.front().config});
        } else if (match.hasMatch()) {
            addExpectation(runs.back(), word, rest, line);
            firstExpectsSomething = firstExpectsSomething || (runs.size() == 1 && word != "cfg:");
        }
    }
    if (!firstExpectsSomething)
        runs.erase(runs.begin());
    return runs;
}

std::string firstMissing(const std::string& text, const std::vector<std::string>& parts) {
    std::size_t offset = 0;
    for (const std::string& part : parts) {
        if ((offset = text.find(part, offset)) == std::string::npos)
            return part;
        offset += part.size();
    }
    return "";
}

/// Empty if the result is as expected.
std::string faultIn(const CliRun& result, const Run& run) {
    if (run.wholeOutput && result.out != *run.wholeOutput) {
        const auto differs =
            std::mismatch(result.out.begin(), result.out.end(), run.wholeOutput->begin(), run.wholeOutput->end());
        const auto line = std::count(result.out.begin(), differs.first, '\n');
        const auto lineOf = [line](const std::string& text) {
            return QString::fromStdString(text).split('\n').value(line).toStdString();
        };
        return "line " + std::to_string(line + 1) + " of the output is `" + lineOf(result.out) + "`, not `" +
               lineOf(*run.wholeOutput) + '`';
    }
    if (const std::string part = firstMissing(result.out, run.inOutput); !part.empty())
        return "standard output lacks `" + part + '`';
    if (const std::string part = firstMissing(result.err, run.inErrors); !part.empty())
        return "standard error lacks `" + part + '`';
    for (const std::string& part : run.absent)
        if (contains(result.out + result.err, part))
            return "the output has `" + part + '`';
    return "";
}

std::string faultInErrors(const CliRun& result, const Run& run, const std::string& file) {
    // An error inside a built-in module has the case's line in its call chain, and so a report is taken whole.
    static const QRegularExpression startOfReport(R"(\n(?=\S))");
    const QStringList reports =
        QString::fromStdString(result.err).split(startOfReport).filter(QRegularExpression("^(.*: )?error: "));
    if (!run.errorsOnLines.empty() && static_cast<std::size_t>(reports.size()) != run.errorsOnLines.size())
        return "there are " + std::to_string(reports.size()) + " errors, not " +
               std::to_string(run.errorsOnLines.size());
    qsizetype index = 0;
    for (const auto& [line, message] : run.errorsOnLines) {
        const std::string report = reports[index++].toStdString();
        if (!contains(report, file + ':' + std::to_string(line) + ':') ||
            !contains(report.substr(0, report.find('\n')), message))
            return "line " + std::to_string(line) + " has no error with `" + message + '`';
    }
    const bool statusFits = run.status                  ? result.status == *run.status
                            : run.errorsOnLines.empty() ? result.status == 0
                                                        : result.status > 0;
    return statusFits ? "" : "the exit status is " + std::to_string(result.status);
}

} // namespace

class CasesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void runs_data() {
        QTest::addColumn<QString>("path");
        const fs::path folder = projectFolder() / "tests" / "specs";
        for (const fs::path& file : fs::recursive_directory_iterator(folder))
            if (file.extension() == ".tla" && !readRuns(file).empty())
                QTest::newRow(file.lexically_relative(folder).c_str()) << QString::fromStdString(file);
    }

    void runs() {
        QFETCH(QString, path);
        const fs::path file = path.toStdString();
        const ScratchFolder copy;
        fs::copy(file.parent_path(), copy.path(), fs::copy_options::recursive);
        for (const Run& run : readRuns(file)) {
            if (!run.config.empty())
                copy.write(file.filename().replace_extension(".cfg"), run.config);
            const CliRun result = runShell(copy.path(), run.command, run.input);
            std::string fault = faultIn(result, run);
            if (fault.empty())
                fault = faultInErrors(result, run, file.filename());
            QVERIFY2(fault.empty(), (run.command + ": " + fault + '\n' + result.err + result.out).c_str());
        }
    }
};

TLASTEP_TEST(CasesTest)
#include "cases_test.moc"
