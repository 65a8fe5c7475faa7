// TLC's printed traces: a header line for each state, then `/\ x = 1` for each variable. With -difftrace, only the
// variables that changed.
#include "core/platform/phrase.h"
#include "core/trace/log_text.h"
#include "core/trace/trace_builder.h"
#include "core/value/read.h"

#include <algorithm>
#include <deque>
#include <unordered_set>

namespace tlastep::trace {
namespace {

/// A header, and the text up to the next one.
struct Block {
    StateHeader header;
    std::string title;
    Span headerSpan;
    Span body;
};

std::string_view titleIn(std::string_view line) {
    if (line.size() < std::string_view("Deadlock").size())
        return {};
    const bool isError = line.starts_with("Error: ");
    line.remove_prefix(isError ? 7 : 0);
    const auto has = [line](std::string_view part) { return line.find(part) != std::string_view::npos; };
    if (line.starts_with("The behavior up to") || line.starts_with("The following behavior") || line.starts_with("/\\"))
        return {};
    return isError || (has(" violated") && !has("\"")) || line.starts_with("Deadlock") ? line : std::string_view();
}

std::deque<Block> splitIntoBlocks(const TraceSearch& search) {
    const std::string_view text = search.log.text();
    std::deque<Block> blocks;
    std::string title;
    std::string_view previousLine;
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
        const std::string_view whole = lineAt(text, begin);
        const std::string_view line = trimBlanks(whole);
        end = begin + whole.size();
        if (const std::string_view found = titleIn(line); !found.empty())
            title = found.substr(0, found.size() - (found.ends_with(':') ? 1 : 0));
        if (std::optional<StateHeader> header = readStateHeader(line)) {
            // A simulation's file has the action in a comment above.
            if (previousLine.starts_with("\\* <"))
                header->label = readActionLabel(previousLine.substr(3));
            if (!blocks.empty())
                blocks.back().body.end = static_cast<std::uint32_t>(begin);
            const auto first = static_cast<std::size_t>(line.data() - text.data());
            blocks.push_back(
                {std::move(*header), std::exchange(title, {}), search.span(first, end), search.span(end, text.size())});
        }
        previousLine = line;
    }
    return blocks;
}

class TextTraceReader {
public:
    TextTraceReader(TraceSearch& search, std::string title, bool isBreadthFirst)
        : search_(search), builder_(Trace::Format::TlcText, search.store), isBreadthFirst_(isBreadthFirst) {
        builder_.trace.title = std::move(title);
    }

    void reserve(std::size_t states) {
        builder_.trace.behaviour.steps.reserve(states);
        builder_.trace.places.reserve(states);
    }

    bool continuesWith(const StateHeader& header) const {
        return !builder_.trace.behaviour.loopTo &&
               (header.kind != StateHeader::Kind::State || header.number > lastNumber_);
    }

    void add(const Block& block) {
        lastNumber_ = block.header.number;
        if (!builder_.trace.damage)
            readUpToDamage(builder_.trace, block.headerSpan,
                           [&] { block.header.kind == StateHeader::Kind::State ? addState(block) : closeLoop(block); });
    }

    Trace finish() {
        Trace trace = builder_.finish();
        if (trace.variables.empty())
            trace.behaviour = {};
        else if (isDifferential_)
            fillInDifferences(trace);
        return trace;
    }

private:
    void closeLoop(const Block& block) {
        const bool stutters = block.header.kind == StateHeader::Kind::Stuttering;
        const auto target = std::find(numbers_.begin(), numbers_.end(), block.header.number);
        if (numbers_.empty() || (!stutters && target == numbers_.end()))
            throw Failure(block.headerSpan, Fault::Input,
                          phrase("this goes back to a state that the trace does not have"));
        builder_.trace.behaviour.loopTo =
            stutters ? numbers_.size() - 1 : static_cast<std::size_t>(target - numbers_.begin());
        builder_.trace.behaviour.loopLabel = block.header.label;
    }

    void addState(const Block& block) {
        Assignments assignments;
        const std::size_t end = readAssignments(block.body, assignments);
        const std::string_view rest = std::string_view(search_.log.text()).substr(end);
        const std::size_t known = builder_.trace.variables.size();
        const bool isPartial = assignments.size() < known;
        // TLC ends each state with an empty line. Without that, variables that are missing were cut off.
        const bool endsFile =
            rest.find_first_not_of(" \t\n") == std::string_view::npos && std::count(rest.begin(), rest.end(), '\n') < 2;
        // With -difftrace, the first state of a trace of two is empty.
        if (assignments.empty() && known == 0 && builder_.size() > 0)
            throw Failure(block.headerSpan, Fault::Input, phrase("this state has no variables"));
        if (endsFile && (assignments.empty() || (isPartial && !isDifferential_)))
            throw Failure(search_.span(end, end), Fault::Input,
                          phrase("the file is cut off in state {}", block.header.number));

        builder_.addState(block.header.label, assignments, block.headerSpan);
        numbers_.push_back(block.header.number);
        isDifference_.push_back(isPartial && builder_.trace.variables.size() == known);
        isDifferential_ = isDifferential_ || isDifference_.back();
    }

    /// Gives the states from `first` on the variables that they leave out: `first` from `base`, and each later one from
    /// the state before it.
    void fillIn(std::vector<explore::Step>& steps, std::size_t first, std::size_t base) const {
        for (std::size_t i = first; i < steps.size(); base = i++)
            for (std::size_t k = 0; isDifference_[i] && k < steps[i].state.size(); ++k)
                if (!steps[i].state[k])
                    steps[i].state[k] = steps[base].state[k];
    }

    /// After a breadth-first search, TLC prints the last state but one as its difference from the state two before it.
    /// Elsewhere it does not. What is printed always differs from its base, which mostly tells the two apart.
    void fillInDifferences(Trace& trace) const {
        std::vector<explore::Step>& steps = trace.behaviour.steps;
        if (steps.size() < 4 || trace.behaviour.loopTo || trace.damage)
            return fillIn(steps, 1, 0);
        const std::size_t doubtful = steps.size() - 2;
        std::vector<explore::Step> skewed = steps;
        fillIn(steps, 1, 0);
        std::copy_n(steps.begin(), doubtful, skewed.begin());
        const auto couldDifferFrom = [&](std::size_t base) {
            const State& printed = skewed[doubtful].state;
            return std::mismatch(printed.begin(), printed.end(), steps[base].state.begin(), std::not_equal_to())
                       .first == printed.end();
        };
        const bool couldBePlain = couldDifferFrom(doubtful - 1);
        if (!couldDifferFrom(doubtful - 2))
            return;
        fillIn(skewed, doubtful, doubtful - 2);
        if (!couldBePlain || isBreadthFirst_)
            std::swap(steps, skewed);
        if (couldBePlain && steps[doubtful].state != skewed[doubtful].state)
            trace.otherEnding.assign(skewed.end() - 2, skewed.end());
    }

    /// Returns the end of the line on which the last value ends.
    std::size_t readAssignments(Span body, Assignments& assignments) const {
        const std::string_view text = std::string_view(search_.log.text()).substr(0, body.end);
        std::unordered_set<std::string_view> seen;
        std::size_t end = body.begin;
        // Another thread's output may come between two variables, so a line that is none is passed over.
        for (std::size_t begin = end + 1; begin < text.size(); begin += lineAt(text, begin).size() + 1) {
            const std::string_view line = trimBlanks(lineAt(text, begin));
            const bool isComplete = !assignments.empty() && assignments.size() >= builder_.trace.variables.size();
            if (line.starts_with("@!@!@") || (line.empty() && isComplete))
                break;
            const std::size_t equals = line.find(" =");
            const bool isOnlyVariable =
                assignments.empty() && equals != std::string_view::npos && syntax::isIdentifier(line.substr(0, equals));
            if (!line.starts_with("/\\") && !isOnlyVariable)
                continue;
            value::ValueReader reader(search_.span(begin, text.size()), *search_.store);
            reader.accept("/\\");
            do
                assignments.push_back(readAssignment(reader, seen));
            while (reader.accept("/\\"));
            begin = reader.endOfLastToken();
            end = begin + lineAt(text, begin).size();
            if (reader.peek().kind != syntax::TokenKind::End && reader.peek().begin < end)
                reader.failExpecting("the end of the line");
        }
        return end;
    }

    Assignments::value_type readAssignment(value::ValueReader& reader,
                                           std::unordered_set<std::string_view>& seen) const {
        const syntax::Token first = reader.peek();
        // Another tool's variable may have a name such as `bank::balance`.
        const bool isPlain = search_.log.text().compare(first.end, 3, " = ") == 0 ||
                             syntax::Lexer(search_.log.text(), first.end).next().is("=");
        const std::optional<std::string_view> odd = isPlain ? std::nullopt : reader.acceptNameBefore("=");
        const Span name = search_.span(first.begin, odd ? first.begin + odd->size() : first.end);
        if (odd ? odd->empty() || odd->find(' ') != std::string_view::npos
                : first.kind != syntax::TokenKind::Identifier && first.kind != syntax::TokenKind::Keyword)
            throw Failure(name, Fault::Input, phrase("expected a variable's name here"));
        if (!odd) {
            reader.advance();
            reader.expect("=");
        }
        if (!seen.insert(name.text()).second)
            throw Failure(name, Fault::Input,
                          phrase("{} comes twice in one state; is a state's first line missing?", name.text()));
        return {name.text(), reader.read()};
    }

    TraceSearch& search_;
    TraceBuilder builder_;
    std::vector<std::size_t> numbers_;
    std::size_t lastNumber_ = 0;
    /// For each state, and for any, whether it leaves variables out.
    std::vector<bool> isDifference_;
    bool isDifferential_ = false;
    bool isBreadthFirst_;
};

} // namespace

void findTlcTextTraces(TraceSearch& search) {
    const std::deque<Block> blocks = splitIntoBlocks(search);
    const auto mentions = [&](const char* words) { return search.log.text().find(words) != std::string::npos; };
    const bool isBreadthFirst = mentions("breadth-first") || mentions("left on queue");
    for (auto block = blocks.begin(); block != blocks.end();) {
        TextTraceReader reader(search, block->title, isBreadthFirst);
        const auto startsAnew = [](const Block& one, const Block& next) {
            return next.header.number <= one.header.number;
        };
        reader.reserve(static_cast<std::size_t>(std::adjacent_find(block, blocks.end(), startsAnew) - block) + 1);
        do
            reader.add(*block++);
        while (block != blocks.end() && reader.continuesWith(block->header));
        search.found.push_back(reader.finish());
    }
}

} // namespace tlastep::trace
