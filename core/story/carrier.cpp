#include "core/story/carrier.h"

#include "core/explore/diff.h"
#include "core/value/order.h"

#include <map>

namespace tlastep::story {
namespace {

using Form = Carrier::Form;

constexpr std::size_t longestWay = 4;
/// A function whose counts jump by more is no bag.
constexpr std::int64_t mostCopiesInStep = 4;
constexpr std::int64_t mostCopies = 100;

bool isFunction(Value value) {
    return explore::isCollection(value) && !value.is(Shape::Set);
}

bool isCount(Value value) {
    return value.isSmallInteger() && value.asSmall() >= 0;
}

bool haveSameDomain(Value one, Value other) {
    return one.isSequence() ? other.isSequence() && one.size() == other.size()
                            : !other.isSequence() && one.object().domain() == other.object().domain();
}

using Entry = std::pair<Value, std::int64_t>;

std::size_t entriesIn(Form form, Value box) {
    if (form == Form::Count)
        return isCount(box) ? 1 : 0;
    return explore::isCollection(box) && box.is(Shape::Set) == (form == Form::Set) ? box.size() : 0;
}

Entry entryAt(Form form, Value box, std::size_t index) {
    if (form == Form::Count)
        return {Value(), box.asSmall()};
    const Value item = box.items()[index];
    return form == Form::Bag ? Entry(box.keyAt(index), isCount(item) ? item.asSmall() : 0) : Entry(item, 1);
}

void addMovesInBox(Form form, const std::vector<Value>& box, Value before, Value now, std::vector<Move>& moves) {
    std::size_t oldEnd = entriesIn(form, before);
    std::size_t newEnd = entriesIn(form, now);
    std::size_t begin = 0;
    while (begin < std::min(oldEnd, newEnd) && entryAt(form, before, begin) == entryAt(form, now, begin))
        ++begin;
    for (; begin < std::min(oldEnd, newEnd) && entryAt(form, before, oldEnd - 1) == entryAt(form, now, newEnd - 1);
         --newEnd)
        --oldEnd;
    std::unordered_map<std::uint64_t, std::int64_t> balance;
    std::vector<Value> contents;
    for (const auto& [side, end, sign] : {std::tuple(before, oldEnd, -1), std::tuple(now, newEnd, 1)}) {
        for (std::size_t index = begin; index < end; ++index) {
            const auto [content, copies] = entryAt(form, side, index);
            const auto [sum, isNew] = balance.try_emplace(content.word(), 0);
            sum->second += sign * copies;
            if (isNew)
                contents.push_back(content);
        }
    }
    for (const Value content : contents)
        if (const std::int64_t count = balance[content.word()]; count != 0)
            moves.push_back({box, content, std::clamp(count, -mostCopies, mostCopies)});
}

void addMoves(const Carrier& carrier, std::vector<Value>& box, Value before, Value now, std::vector<Move>& moves) {
    if (before == now)
        return;
    if (box.size() == carrier.way.size())
        return addMovesInBox(carrier.form, box, before, now, moves);
    if (!isFunction(now))
        return;
    const bool areAligned = isFunction(before) && haveSameDomain(before, now);
    for (std::size_t index = 0; index < now.size(); ++index) {
        box.push_back(now.keyAt(index));
        if (carrier.holds(box) || box.size() < carrier.way.size())
            addMoves(carrier, box, areAligned ? before.items()[index] : explore::partAt(before, {&box.back(), 1}),
                     now.items()[index], moves);
        box.pop_back();
    }
}

class CarrierFinder {
public:
    explicit CarrierFinder(const Names& indices) : indices_(indices) {}

    void compare(const std::string& variable, Value before, Value now) {
        place_.variable = variable;
        descend(before, now);
    }

    std::vector<Carrier> finish() const {
        std::vector<Carrier> carriers;
        for (const auto& [name, candidate] : found_) {
            // A queue that lost its head and gained a tail looks like a function whose entries have changed.
            const auto encloses = [&inner = candidate.carrier](const auto& other) {
                const Carrier& outer = other.second.carrier;
                return outer.variable == inner.variable && outer.way.size() < inner.way.size() &&
                       std::equal(outer.way.begin(), outer.way.end(), inner.way.begin());
            };
            if (candidate.isRegular && std::ranges::none_of(found_, encloses))
                carriers.push_back(candidate.carrier);
        }
        return carriers;
    }

private:
    struct Candidate {
        Carrier carrier;
        bool isRegular = true;
    };

    void note(Form form, bool isRegular) {
        place_.form = form;
        Candidate& candidate = found_.try_emplace(place_.name(), Candidate{place_}).first->second;
        candidate.isRegular = candidate.isRegular && isRegular && candidate.carrier.form == form;
    }

    void descend(Value before, Value now) {
        if (before == now || !before || !now || place_.way.size() > longestWay)
            return;
        if (before.isSmallInteger() && now.isSmallInteger() && !place_.way.empty() && place_.way.back().empty())
            return note(Form::Count, isCount(now) && std::abs(now.asSmall() - before.asSmall()) == 1);
        if (!explore::areAlike(before, now))
            return;
        if (now.is(Shape::Set))
            return note(Form::Set, true);
        const bool isCounts = std::ranges::all_of(before.items(), isCount) && std::ranges::all_of(now.items(), isCount);
        if (haveSameDomain(before, now) && !(isCounts && explore::isCollection(now.keyAt(0))))
            return descendIntoEntries(before, now);
        if (before.isSequence() && now.isSequence())
            return note(Form::Queue, true);
        std::vector<Move> moves;
        addMovesInBox(Form::Bag, {}, before, now, moves);
        note(Form::Bag, isCounts && std::ranges::all_of(moves, [](const Move& move) {
                            return std::abs(move.count) <= mostCopiesInStep;
                        }));
    }

    void descendIntoEntries(Value before, Value now) {
        for (std::size_t index = 0; index < now.size(); ++index) {
            if (before.items()[index] == now.items()[index])
                continue;
            const Value key = now.keyAt(index);
            const bool isField = key.isString() && !indices_.contains(texts_.of(key));
            place_.way.emplace_back(isField ? key.text() : "");
            descend(before.items()[index], now.items()[index]);
            place_.way.pop_back();
        }
    }

    const Names& indices_;
    ValueTexts texts_;
    Carrier place_;
    std::map<std::string, Candidate> found_;
};

} // namespace

std::string Carrier::name() const {
    std::string name = variable;
    for (const std::string& field : way)
        name += field.empty() ? "[·]" : "." + field;
    return name;
}

std::size_t Carrier::indexCount() const {
    return static_cast<std::size_t>(std::ranges::count(way, std::string()));
}

bool Carrier::holds(std::span<const Value> keys) const {
    for (std::size_t level = 0; level < way.size(); ++level)
        if (!way[level].empty() &&
            (level >= keys.size() || !keys[level].isString() || keys[level].text() != way[level]))
            return false;
    return true;
}

std::vector<Carrier> carriersIn(std::span<const Path* const> paths, const Names& indices) {
    CarrierFinder finder(indices);
    for (const Path* path : paths)
        for (std::size_t index = 1; index < path->deeds.size(); ++index)
            for (std::size_t slot = 0; slot < path->vocabulary->variables.size(); ++slot)
                if (const Value before = path->stateAt(index - 1)[slot]; before != path->stateAt(index)[slot])
                    finder.compare(path->vocabulary->variables[slot], before, path->stateAt(index)[slot]);
    return finder.finish();
}

std::vector<Move> movesBetween(const Carrier& carrier, Value before, Value now) {
    std::vector<Move> moves;
    std::vector<Value> box;
    if (now)
        addMoves(carrier, box, before, now, moves);
    return moves;
}

} // namespace tlastep::story
