// What a case in tests/specs cannot show: bytes, signals, large input and the manuals.
#include "core/platform/posix/descriptor.h"
#include "core/text/text_file.h"
#include "tests/support/cli.h"
#include "tests/support/test.h"

#include <QRegularExpression>

#include <csignal>
#include <sys/socket.h>
#include <thread>
#include <unistd.h>

using namespace tlastep;
using namespace tlastep::test;

namespace {

const std::string counter = "---- MODULE Counter ----\n"
                            "EXTENDS Naturals, TLC\n"
                            "CONSTANTS Top, Name\n"
                            "VARIABLES x, name\n"
                            "Init == x = 1 /\\ name = Name\n"
                            "Next == /\\ x' = x + 1 \\* après\n"
                            "        /\\ UNCHANGED name\n"
                            "Low == x < Top /\\ name = \"café\"\n"
                            "Ready == x = 50 => PrintT(\"ready\")\n"
                            "====";
const std::string counterConfig = "INIT Init\nNEXT Next\nINVARIANT Low\nCONSTANTS Top = 3 Name = \"café\"";

#if defined(__SANITIZE_ADDRESS__)
// AddressSanitizer reserves terabytes of address space.
const std::string memoryCap;
#else
const std::string memoryCap = "ulimit -v 4194304; ";
#endif

std::string repeated(std::string_view text, std::size_t times) {
    return QByteArray(text.data(), std::ssize(text)).repeated(static_cast<qsizetype>(times)).toStdString();
}

QStringList capturesIn(const std::string& text, const char* pattern) {
    QStringList found;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(QString::fromStdString(text)))
        found += match.captured(1);
    return found;
}

} // namespace

class CommandLineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() {
        folder_.write("Counter.tla", counter);
        folder_.write("Counter.cfg", counterConfig);
    }

    void readsFilesAsPeopleSaveThem() {
        const std::string trace = shell("tlastep-cli check Counter.tla").out;
        for (const text::Encoding encoding : {text::Encoding::Utf8WithMark, text::Encoding::Utf16Little,
                                              text::Encoding::Utf16Big, text::Encoding::Windows1252}) {
            for (const text::LineEnd lineEnd : {text::LineEnd::CrLf, text::LineEnd::Cr}) {
                const text::TextFormat format{encoding, lineEnd};
                folder_.write("mes modèles/Counter.tla",
                              text::encodeText("Notes (*\n" + counter + "\nmore \"notes", format));
                folder_.write("mes modèles/Counter.cfg", text::encodeText(counterConfig, format));
                folder_.write("mes modèles/log", text::encodeText(trace, format));
                const CliRun run =
                    shell("LC_ALL=C tlastep-cli replay 'mes modèles/Counter.tla' --trace 'mes modèles/log'");
                QCOMPARE(capturesIn(run.err, "(warning|error): ").size(),
                         encoding == text::Encoding::Windows1252 ? 3 : 0);
                VERIFY_CONTAINS(run.out, "is a behaviour of the model, with 3 states");
            }
        }
    }

    void saysWhichEncodingItGuessedAndTakesAnother() {
        const text::TextFormat cyrillic{text::Encoding::Windows1251};
        folder_.write("Word.tla",
                      text::encodeText("---- MODULE Word ----\nEXTENDS CSV\nVARIABLE s\n"
                                       "Init == s = <<\"ответ\", CSVRead(<<\"a\">>, \";\", \"rows.csv\")[1].a>>\n"
                                       "Next == UNCHANGED s\n====",
                                       cyrillic));
        folder_.write("rows.csv", text::encodeText("вопрос\n", cyrillic));
        const CliRun guessed = shell("tlastep-cli actions Word.tla");
        VERIFY_CONTAINS(guessed.out, "<<\"ответ\", \"вопрос\">>");
        const std::string said = "this file is not UTF-8, and is read as Windows-1251 (Cyrillic), which is a guess; "
                                 "--encoding NAME chooses another";
        VERIFY_CONTAINS(guessed.err, "Word.tla:4:16: warning: " + said);
        VERIFY_CONTAINS(guessed.err, "rows.csv, line 1: " + said);

        const CliRun named = shell("tlastep-cli actions Word.tla --encoding latin1");
        VERIFY_CONTAINS(named.out, "<<\"îòâåò\", \"âîïðîñ\">>");
        COMPARE_TEXT(named.err, "");
        VERIFY_CONTAINS(shell("tlastep-cli parse Word.tla --encoding sjis").err, "has bytes that are not Shift-JIS");
        const CliRun unknown = shell("tlastep-cli parse Word.tla --encoding klingon");
        QCOMPARE(unknown.status, 2);
        VERIFY_CONTAINS(unknown.err, "Shift-JIS, EUC-JP, EUC-KR");
    }

    void takesLargeInput() {
        folder_.write("large.tla", "RECURSIVE Down(_)\nDown(n) == IF n = 0 THEN 0 ELSE 1 + Down(n - 1)\nDown(5000)\n1" +
                                       repeated(" + 1", 4'999) + "\nLen(<<1" + repeated(", 1", 199'999) + ">>)\n");
        COMPARE_TEXT(shell(memoryCap + "tlastep-cli repl large.tla").out, "5000\n5000\n200000\n");
    }

    void takesATraceOf100000States() {
        const std::string model = " Counter.tla --constant Top=100000";
        QCOMPARE(shell("tlastep-cli check --trace-out long.out" + model + " >/dev/null").status, 12);
        QCOMPARE(shell("tlastep-cli convert long.out --to itf -o long.json").status, 0);
        VERIFY_CONTAINS(shell("tlastep-cli replay --trace long.json" + model + " | tail -n 1").out,
                        "with 100,000 states");
    }

    void namesTheLimitThatRefuses() {
        folder_.write("deep.tla", repeated("(", 200'000) + "1" + repeated(")", 200'000));
        folder_.write("deep.json", "{\"states\": " + repeated("[", 200'000));
        for (const char* command : {"parse deep.tla", "eval 'LET RECURSIVE F(_) F(n) == F(n + 1) IN F(0)'",
                                    "eval '{s : s \\in SUBSET (1..60)}'", "convert deep.json --to tlc",
                                    "eval --extends Json 'JsonDeserialize(\"deep.json\")'"}) {
            const CliRun run = shell(memoryCap + "tlastep-cli " + command);
            QVERIFY2(run.status == 152 && contains(run.err, "limit"), (command + ('\n' + run.err)).c_str());
        }
    }

    void stopsAtTheMemoryLimitWithFigures() {
        folder_.write("Endless.cfg", "INIT Init NEXT Next CONSTANTS Top = 0 Name = 0");
        const CliRun run = shell("tlastep-cli check Counter.tla --config Endless.cfg --max-memory 64M");
        QCOMPARE(run.status, 152);
        VERIFY_CONTAINS(run.out, "distinct states");
    }

    void ctrlCStopsWithFigures() {
        folder_.write("Endless.cfg", "INIT Init NEXT Next INVARIANT Ready CONSTANTS Top = 0 Name = 0");
        QProcess process;
        process.setWorkingDirectory(QString::fromStdString(folder_.path()));
        process.start(cliPath(), {"check", "Counter.tla", "--config", "Endless.cfg"});
        QVERIFY(process.waitForReadyRead(-1));
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        const CliRun run = finishProcess(process);
        QCOMPARE(run.status, 130);
        VERIFY_CONTAINS(run.out, "distinct states");
    }

    void aResultThatCannotBeWrittenIsAnError() {
        const CliRun run = shell("tlastep-cli eval 1 >/dev/full");
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.err, "could not be written");
    }

    void writingToAStreamKeepsTheLogAroundIt() {
        QCOMPARE(shell("tlastep-cli check Counter.tla --trace-out trace").status, 12);
        const std::string csv = shell("tlastep-cli convert trace --to csv").out;
        QVERIFY(!csv.empty());
        for (const std::string name : {"/dev/stdout", "/dev/stderr", "/dev/fd/3", "/proc/self/fd/1", "link", "log"}) {
            for (const std::string redirection : {">", ">>"}) {
                shell("ln -sf /dev/stdout link; rm -f log; { echo before; tlastep-cli convert trace --to csv -o " +
                      name + "; echo after; } " + redirection + "log 2>&1 3>&1");
                COMPARE_TEXT(folder_.read("log"), "before\n" + csv + "after\n");
            }
        }
        shell("{ echo before; tlastep-cli check Counter.tla --trace-out /dev/stdout; } >log");
        const std::string log = folder_.read("log");
        QVERIFY(log.starts_with("before\n") && contains(log, "distinct states") &&
                contains(log, folder_.read("trace")));
        COMPARE_TEXT(
            shell("mkfifo pipe; tlastep-cli convert trace --to csv -o pipe & cat pipe; test -p pipe && echo ok").out,
            csv + "ok\n");
        VERIFY_CONTAINS(shell("tlastep-cli convert trace --to csv -o /dev/full").err, "No space left");
        QCOMPARE(shell("tlastep-cli convert trace --to csv -o /dev/stdin <log").status, 1);
        COMPARE_TEXT(folder_.read("log"), log);
    }

    void readsAndWritesASocket() {
        const auto throughSocket = [this](const std::string& command, const std::string& input) {
            int ends[2] = {};
            socketpair(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK, 0, ends);
            const std::jthread sender([&] {
                // Late, so that the reader first finds nothing there.
                std::this_thread::sleep_for(std::chrono::milliseconds(100));
                platform::writeAll(ends[0], input);
                shutdown(ends[0], SHUT_WR);
            });
            const std::string end = std::to_string(ends[1]);
            const std::string errors = shell("tlastep-cli " + command + " <&" + end + " >&" + end).err;
            close(ends[1]);
            std::string output(1'000, '\0');
            output.resize(platform::readSome(ends[0], output).value_or(0));
            close(ends[0]);
            return output + errors;
        };
        for (const std::string name : {"-", "/dev/stdin"})
            COMPARE_TEXT(throughSocket("convert " + name + " --to csv -o /dev/stdout", "<<[x |-> 7]>>"),
                         "step,action,x\r\n1,,7\r\n");
        COMPARE_TEXT(throughSocket("repl", "1 + 1\n2 + 2"), "2\n4\n");
    }

    void theConsoleTakesAnyCharacterInAnyLocale() {
        for (const std::string locale : {"C", "xx_XX.UTF-8"}) {
            // `script` gives the console a terminal. The typing waits for the prompt.
            const CliRun run = shell("rm -f screen; { until grep -qs 'tla>' screen; do sleep 0.05; done; "
                                     "printf '{n ∈ 1..3 : n ≠ 2} × {\"я\"}\\r'; "
                                     "until grep -q '<<1\\|error' screen; do sleep 0.05; done; } | "
                                     "script -qfc 'env LC_ALL=" +
                                     locale + " tlastep-cli repl' screen");
            VERIFY_CONTAINS(run.out, "{<<1, \"я\">>, <<3, \"я\">>}");
        }
    }

    void theManualsHaveEveryCommandAndOption() {
        const std::string page = text::readFileBytes(projectFolder() / "docs/command-line.md");
        std::string manual = text::readFileBytes(projectFolder() / "packaging/tlastep-cli.1");
        std::erase(manual, '\\');
        const QStringList commands = capturesIn(shell("tlastep-cli --help").out, "\n  ([a-z]+) ");
        QVERIFY(commands.contains("check"));
        for (const QString& command : commands) {
            const std::string help = runCli(folder_.path(), {command, "--help"}).out;
            for (const QString& word : capturesIn(help, "[ ,](--[a-z-]+)") + QStringList(command))
                QVERIFY2(contains(page, word.toStdString()) && contains(manual, word.toStdString()), qPrintable(word));
        }
    }

    void bashCompletesCommandsOptionsAndChoices() {
        const auto complete = [this](const std::string& words) {
            return shell("source '" + (projectFolder() / "packaging/tlastep-cli.bash").string() +
                         "'; COMP_WORDS=(tlastep-cli " + words +
                         "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
                         "_tlastep_cli tlastep-cli ${COMP_WORDS[-1]} ${COMP_WORDS[-2]}; echo ${COMPREPLY[*]}")
                .out;
        };
        COMPARE_TEXT(complete("re"), "repl replay\n");
        COMPARE_TEXT(complete("check --json --con"), "--config --constant --constraint --continue\n");
        COMPARE_TEXT(complete("convert --to h"), "html\n");
    }

private:
    CliRun shell(const std::string& command) const { return runShell(folder_.path(), command); }

    ScratchFolder folder_;
};

TLASTEP_TEST(CommandLineTest)
#include "command_line_test.moc"
