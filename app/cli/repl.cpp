#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/model_arguments.h"
#include "app/cli/output.h"
#include "core/explore/console.h"
#include "core/platform/line_editor.h"
#include "core/platform/terminal.h"
#include "core/syntax/lexer.h"
#include "core/syntax/parser.h"
#include "core/text/text_file.h"

namespace tlastep::cli {
namespace {

/// Decides, line by line, when an input is whole.
class InputLines {
public:
    void add(const std::string& line) {
        text_ += text_.empty() ? line : '\n' + line;
        syntax::Lexer lexer(line, 0, openComments_);
        bool isFirst = true;
        bool inList = false;
        for (syntax::Token token = lexer.next(); token.kind != syntax::TokenKind::End; token = lexer.next()) {
            if (token.kind == syntax::TokenKind::Comment)
                continue;
            // A bulleted list that begins on a line of its own goes on until an empty line.
            if (std::exchange(isFirst, false) && hasTokens_)
                inList = token.is("/\\") || token.is("\\/");
            note(token);
        }
        inList_ = !isFirst && (inList_ || inList);
        openComments_ = lexer.openComments();
        gaveUp_ = isFirst && openComments_ == 0 && line.find_first_not_of(" \t") == std::string::npos;
    }

    bool isWhole() const { return gaveUp_ || (open_ <= 0 && openComments_ == 0 && !wantsMore_ && !inList_); }
    bool hasTokens() const { return hasTokens_ || openComments_ > 0; }
    bool isEmpty() const { return text_.empty(); }
    const std::string& text() const { return text_; }

private:
    void note(const syntax::Token& token) {
        hasTokens_ = true;
        for (const std::string_view opening : {"(", "[", "{", "<<", "IF", "LET"})
            open_ += token.is(opening) ? 1 : 0;
        for (const std::string_view closing : {")", "]", "]_", "}", ">>", ">>_", "ELSE", "IN"})
            open_ -= token.is(closing) ? 1 : 0;
        wantsMore_ = token.op && token.op->fixity == syntax::Fixity::Infix;
        for (const std::string_view symbol : {"==", ",", ":", "->", "ELSE", "IN"})
            wantsMore_ = wantsMore_ || token.is(symbol);
    }

    std::string text_;
    int open_ = 0;
    int openComments_ = 0;
    bool hasTokens_ = false;
    bool wantsMore_ = false;
    bool inList_ = false;
    bool gaveUp_ = false;
};

class Repl : public Command {
public:
    Repl() : Command("repl", "Define, evaluate and take steps in a console") {}

    void declare(Arguments& arguments) override {
        arguments.optional("FILE", "", model_.spec, "A module to load, or a file with no header to run");
        arguments.repeated("--extends", "M,N", extends_, "More modules to have in scope, when no module is loaded");
        model_.declareConstants(arguments);
        model_.declareEvaluation(arguments);
    }

    int run() override {
        const auto file = model_.spec.empty() ? nullptr : readSource(model_.specPath(), Fault::Spec);
        const bool isModule = file && syntax::hasModuleHeader(*file);
        if (isModule && !extends_.empty())
            throw UsageError("--extends is for the scratch dialect; a module has its own EXTENDS");
        if (!isModule && (!model_.config.empty() || !model_.constants.empty()))
            throw UsageError("--config and --constant need a module to apply to");
        if (file && !isModule)
            model_.libraries.insert(model_.libraries.begin(), absolute(model_.specPath()).parent_path().string());
        explore::Console console(isModule ? model_.loadForConsole() : model_.loadScratch(extends_, false));
        if (interactive_)
            console.showCaptions();
        if (file && !isModule)
            answer(console, [&] { return console.run(file); });
        if (interactive_)
            printResult("Type a definition, a VARIABLE declaration or an expression. Ctrl-D leaves.\n");
        readInputs(console);
        return interactive_ ? status::success : firstStatus_;
    }

private:
    void readInputs(explore::Console& console) {
        InputLines input;
        int lineNumber = 0;
        int firstLine = 1;
        for (bool more = true; more;) {
            const char* prompt = console.awaitsChoice() ? "number> " : input.isEmpty() ? "tla> " : " ... ";
            const std::optional<std::string> line =
                interactive_ ? platform::readEditedLine(prompt, console.names()) : platform::readPlainLine();
            more = line.has_value();
            ++lineNumber;
            if (input.isEmpty())
                firstLine = lineNumber;
            input.add(text::decodeText(line.value_or(""), chosenEncoding()).text);
            if (more && !input.isWhole())
                continue;
            if (input.hasTokens())
                answer(console, [&] { return console.enter(input.text(), firstLine); });
            input = {};
        }
        if (interactive_)
            printResult("\n");
    }

    void answer(explore::Console& console, const std::function<explore::ConsoleReply()>& ask) {
        console.setStopToken(platform::interruptToken());
        try {
            const explore::ConsoleReply reply = ask();
            printResult(reply.output);
            printDiagnostics(reply.diagnostics);
            if (firstStatus_ == status::success)
                firstStatus_ = statusOf(reply.diagnostics);
        } catch (const base::Stopped&) {
            if (!interactive_)
                throw;
            printNotice("\nstopped\n");
        }
    }

    ModelArguments model_;
    std::vector<std::string> extends_;
    const bool interactive_ = platform::inputIsTerminal();
    int firstStatus_ = status::success;
};

} // namespace

std::unique_ptr<Command> replCommand() {
    return std::make_unique<Repl>();
}

} // namespace tlastep::cli
