#include "core/pluscal/parser.h"

#include "core/platform/phrase.h"
#include "core/pluscal/open_blocks.h"
#include "core/pluscal/options.h"
#include "core/pluscal/recovery.h"
#include "core/pluscal/word_reader.h"

#include <algorithm>

namespace tlastep::pluscal {
namespace {

/// Each level indents the translation, so its size grows with the square of this.
constexpr std::size_t deepestStatement = 200;

/// `call P(); return` and `call P(); goto L` are each one statement.
void append(Body& body, Statement statement) {
    Statement* call = !body.empty() && body.back().kind == StatementKind::Call ? &body.back() : nullptr;
    const bool joins = call && !call->returns && call->target.empty() && statement.label.empty();
    if (joins && statement.kind == StatementKind::Return)
        call->returns = true;
    else if (joins && statement.kind == StatementKind::Goto)
        call->target = statement.target;
    else
        body.push_back(std::move(statement));
}

class Parser {
public:
    Parser(Span opening, Diagnostics& errors) : words_(*opening.source, opening.begin + 2, errors), opening_(opening) {}

    Algorithm algorithm() {
        Algorithm whole;
        whole.isFair = words_.accept("fair");
        open("algorithm");
        whole.name = words_.name(marked("the algorithm's name"));
        hasBraces_ = words_.accept("{");
        orSkipToRoutine([&] {
            whole.globals = variables();
            if (blocks_.accept("define"))
                whole.definitions = definitions();
        });
        while (words_.at("macro") || words_.at("procedure"))
            orSkipToRoutine([&] { (words_.at("macro") ? whole.macros : whole.procedures).push_back(callable()); });
        while (words_.at("process") || (words_.at("fair") && !atFairBody()))
            orSkipToRoutine([&] { whole.processes.push_back(process()); });
        if (whole.processes.empty()) {
            if (words_.accept("fair")) {
                words_.accept("+");
                whole.isFair = true;
            }
            routineBody(whole.processes.emplace_back());
            words_.accept(";");
        }
        if (hasBraces_)
            words_.expect("}");
        else
            close();
        whole.span = {opening_.source, opening_.begin, words_.previous().span.end};
        return whole;
    }

private:
    template <class Read>
    void orSkipToRoutine(Read read) {
        const std::size_t start = words_.position();
        try {
            read();
        } catch (const Failure& failure) {
            if (failure.diagnostic.fault == Fault::Limit || !skipToRoutine(words_, start))
                throw;
            words_.report(failure.diagnostic);
            depth_ = 0;
            blocks_.truncate(1);
        }
    }

    Span since(const Word& first) const { return {opening_.source, first.span.begin, words_.previous().span.end}; }

    /// PlusCal 1.5 had `fair` before the body of an algorithm with no processes.
    bool atFairBody() const {
        const Word& next = words_.peek(words_.peek(1).is("+") ? 2 : 1);
        return next.is("{") || next.is("begin");
    }

    /// The brackets that only the syntax with braces has.
    void expectWithBraces(std::string_view bracket) {
        if (hasBraces_)
            words_.expect(bracket);
    }

    void open(std::string_view keyword) {
        if (!blocks_.accept(keyword))
            words_.expect(keyword);
    }

    void close() {
        if (hasBraces_)
            blocks_.truncate(blocks_.size() - 1);
        else
            blocks_.close();
    }

    Binding binding(bool needsValue, bool mayChoose) {
        Binding bound{.name = words_.name(marked("a variable's name"))};
        bound.isChoice = mayChoose && words_.accept("\\in");
        if (bound.isChoice || words_.accept("="))
            bound.value = words_.expression();
        else if (needsValue || words_.at(":=") || words_.at("\\in"))
            words_.failExpecting(
                mayChoose ? phrase("`=` or `\\in`") : "`=`",
                mayChoose
                    ? phrase("Write `{0} = 1` for one value, or `{0} \\in 1..3` for a set of them.", bound.name.text)
                    : "");
        return bound;
    }

    std::vector<Binding> variables(bool mayChoose = true) {
        std::vector<Binding> declared;
        if (words_.accept("variable") || words_.accept("variables"))
            do
                declared.push_back(binding(false, mayChoose));
            while ((words_.accept(",") || words_.accept(";")) && words_.atName());
        return declared;
    }

    Phrase definitions() {
        expectWithBraces("{");
        Phrase text = words_.definitions();
        words_.accept(";");
        expectWithBraces("}");
        close();
        words_.accept(";");
        return text;
    }

    Routine callable() {
        const std::string keyword = words_.peek().text();
        open(keyword);
        Routine routine{.name = words_.name(phrase("the {}'s name", keyword)), .isProcedure = keyword == "procedure"};
        words_.expect("(");
        if (!words_.at(")"))
            do
                routine.parameters.push_back(keyword == "macro" ? Binding{words_.name(marked("a parameter"))}
                                                                : binding(false, false));
            while (words_.accept(","));
        words_.expect(")");
        if (routine.isProcedure)
            routine.locals = variables(false);
        routineBody(routine);
        close();
        words_.accept(";");
        return routine;
    }

    Routine process() {
        Routine routine;
        if (words_.accept("fair"))
            routine.fairness = words_.accept("+") ? Fairness::Strong : Fairness::Weak;
        open("process");
        ++processCount_;
        expectWithBraces("(");
        if (const Word& after = words_.peek(1); words_.atName() && !after.is("=") && !after.is("\\in")) {
            const std::string name = words_.advance().text();
            words_.failExpecting(phrase("`=` or `\\in`"),
                                 phrase("Each process needs an identifier that no other has. Write `{0} = {1}`, or for "
                                        "several processes a set of them, as in `{0} \\in {1}..{2}`. If the others are "
                                        "known by strings, write "
                                        "`{0} = \"{0}\"`.",
                                        name, processCount_, processCount_ + 2));
        }
        Binding identity = binding(true, true);
        expectWithBraces(")");
        routine.name = identity.name;
        routine.isSet = identity.isChoice;
        routine.identity = std::move(identity.value);
        routine.locals = variables();
        routineBody(routine);
        close();
        words_.accept(";");
        return routine;
    }

    void routineBody(Routine& routine) {
        if (hasBraces_ && !words_.at("{"))
            words_.failExpecting("`{`");
        if (!hasBraces_)
            words_.expect("begin");
        routine.body = branch();
        routine.end = (hasBraces_ ? words_.previous() : words_.peek()).span;
    }

    bool atEndOfSequence() const {
        return words_.atEnd() || (hasBraces_ ? words_.at("}")
                                             : words_.at("end") || words_.at("else") || words_.at("elsif") ||
                                                   words_.at("or") || atNextRoutine());
    }

    bool atNextRoutine() const {
        return words_.at("process") || words_.at("fair") || words_.at("procedure") || words_.at("macro");
    }

    void sequence(Body& body) {
        do {
            const std::size_t start = words_.position();
            const std::size_t outerDepth = depth_;
            const std::size_t outerBlocks = blocks_.size();
            try {
                statement(body);
                if (!words_.accept(";") && !atEndOfSequence() && !(hasBraces_ && words_.previous().is("}")))
                    words_.failExpecting("`;`", phrase("Put a `;` after the statement before this."));
            } catch (const Failure& failure) {
                if (failure.diagnostic.fault == Fault::Limit || !skipStatement(words_, start, hasBraces_))
                    throw;
                words_.report(failure.diagnostic);
                depth_ = outerDepth;
                blocks_.truncate(outerBlocks);
                body.emplace_back();
            }
        } while (!atEndOfSequence());
    }

    Body branch() {
        Body body;
        if (hasBraces_)
            statement(body);
        else
            sequence(body);
        return body;
    }

    /// With braces, a `;` may come before `else` and `or`.
    bool acceptContinuation(std::string_view keyword) {
        if (hasBraces_ && words_.at(";") && words_.peek(1).is(keyword))
            words_.advance();
        return words_.accept(keyword);
    }

    void descend() {
        if (++depth_ > deepestStatement)
            throw Failure(words_.peek().span, Fault::Limit,
                          phrase("statements are nested more than {} deep", deepestStatement));
    }

    void statement(Body& body) {
        const std::size_t outerDepth = depth_;
        descend();
        Name label;
        LabelMark mark = LabelMark::None;
        if (words_.atName() && words_.peek(1).is(":")) {
            label = words_.name(marked("a label"));
            words_.advance();
            mark = words_.accept("+") ? LabelMark::Strong : words_.accept("-") ? LabelMark::Unfair : LabelMark::None;
        }
        Body read;
        if (hasBraces_ && words_.accept("{")) {
            sequence(read);
            words_.expect("}");
        } else {
            read.push_back(unlabelled());
        }
        if (!label.empty()) {
            if (!read.front().label.empty())
                throw Failure(read.front().label.span, Fault::Spec, phrase("this statement has two labels"),
                              phrase("Remove one."));
            read.front().label = label;
            read.front().mark = mark;
        }
        for (Statement& each : read)
            append(body, std::move(each));
        depth_ = outerDepth;
    }

    Statement unlabelled() {
        Statement read{.start = words_.peek()};
        const auto begins = [&](std::string_view keyword, StatementKind kind) {
            read.kind = kind;
            return words_.accept(keyword);
        };
        const auto opens = [&](std::string_view keyword, StatementKind kind) {
            read.kind = kind;
            return blocks_.accept(keyword);
        };
        if (opens("if", StatementKind::If)) {
            conditional(read);
            close();
        } else if (opens("while", StatementKind::While)) {
            guardedBranch(read, "do");
            close();
        } else if (opens("either", StatementKind::Either)) {
            do
                read.branches.push_back(branch());
            while (acceptContinuation("or"));
            if (read.branches.size() < 2)
                words_.failExpecting("`or`", phrase("An `either` has two branches or more."));
            close();
        } else if (opens("with", StatementKind::With)) {
            expectWithBraces("(");
            bindings(read);
            close();
        } else if (begins("await", StatementKind::Await) || begins("when", StatementKind::Await) ||
                   begins("print", StatementKind::Print) || begins("assert", StatementKind::Assert)) {
            read.operands.push_back(words_.expression());
        } else if (begins("goto", StatementKind::Goto)) {
            read.target = gotoTarget();
        } else if (begins("call", StatementKind::Call)) {
            call(read);
        } else if (!begins("skip", StatementKind::Skip) && !begins("return", StatementKind::Return)) {
            read.kind = words_.peek(1).is("(") ? StatementKind::MacroCall : StatementKind::Assign;
            if (!words_.atName())
                words_.failExpecting("a statement", atEndOfSequence() ? phrase("Write `skip` to do nothing.") : "");
            read.kind == StatementKind::Assign ? assignments(read) : call(read);
        }
        read.span = since(read.start);
        return read;
    }

    Name gotoTarget() {
        if (words_.peek().token.kind != syntax::TokenKind::String)
            return words_.name(marked("a label"));
        const Word& quoted = words_.advance();
        return {syntax::unquoteString(quoted.text()), quoted.span};
    }

    void guardedBranch(Statement& read, std::string_view keyword) {
        expectWithBraces("(");
        read.operands.push_back(words_.expression());
        words_.expect(hasBraces_ ? ")" : keyword);
        read.branches.push_back(branch());
    }

    void conditional(Statement& read) {
        guardedBranch(read, "then");
        Body otherwise;
        if (!hasBraces_ && words_.at("elsif")) {
            descend();
            otherwise.push_back({.kind = StatementKind::If, .start = words_.advance()});
            conditional(otherwise.back());
            otherwise.back().span = since(otherwise.back().start);
        } else if (acceptContinuation("else")) {
            otherwise = branch();
        }
        read.branches.push_back(std::move(otherwise));
    }

    /// Each variable after the first gets a With of its own inside.
    void bindings(Statement& read) {
        read.bound = binding(true, true);
        if ((words_.accept(",") || words_.accept(";")) && words_.atName()) {
            descend();
            read.branches.push_back({{.kind = StatementKind::With, .start = words_.peek()}});
            bindings(read.branches[0][0]);
            read.branches[0][0].span = since(read.branches[0][0].start);
            return;
        }
        words_.expect(hasBraces_ ? ")" : "do");
        read.branches.push_back(branch());
    }

    void call(Statement& read) {
        read.callee = words_.name(marked("a procedure's name"));
        words_.expect("(");
        if (!words_.at(")"))
            do
                read.operands.push_back(words_.expression());
            while (words_.accept(","));
        words_.expect(")");
    }

    void assignments(Statement& read) {
        do {
            Assignment assignment{words_.name(marked("a variable")), {words_.path()}};
            words_.expect(":=");
            assignment.value = words_.expression();
            read.assignments.push_back(std::move(assignment));
        } while (words_.accept("||"));
    }

    WordReader words_;
    std::size_t processCount_ = 0;
    OpenBlocks blocks_{words_};
    Span opening_;
    bool hasBraces_ = false;
    std::size_t depth_ = 0;
};

} // namespace

std::size_t findOpening(std::string_view text, std::size_t start) {
    for (std::size_t at = text.find("--", start); at != std::string_view::npos; at = text.find("--", at + 1)) {
        if (!text.substr(at + 2).starts_with("fair") && !text.substr(at + 2).starts_with("algorithm"))
            continue;
        syntax::Lexer lexer(text, at + 2);
        const syntax::Token first = lexer.next();
        const syntax::Token second = lexer.next();
        if (first.text == "algorithm" ||
            (first.text == "fair" && (second.text == "algorithm" || second.kind == syntax::TokenKind::End)))
            return at;
    }
    return std::string_view::npos;
}

std::optional<Span> findAlgorithm(const Source& source) {
    const std::size_t at = findOpening(source.text());
    if (at == std::string_view::npos)
        return {};
    return Span{&source, static_cast<std::uint32_t>(at), syntax::Lexer(source.text(), at + 2).next().end};
}

Algorithm parseAlgorithm(Span opening, Diagnostics& errors) {
    Algorithm algorithm = Parser(opening, errors).algorithm();
    algorithm.options = readOptions(*opening.source, errors);
    return algorithm;
}

} // namespace tlastep::pluscal
