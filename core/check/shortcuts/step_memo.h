// What one worker has lately found for each instance or test, by the fields of a row that decide it. Keys are compared
// exactly.
#pragma once

#include "core/base/recent_table.h"
#include "core/check/shortcuts/step_plan.h"

namespace tlastep::check {

class StepMemo {
public:
    struct Key {
        const Fields* fields;
        std::uint32_t number;
        std::uint32_t hash;
    };

    Key keyOf(const Fields& fields, std::size_t number, const value::ValueId* state) const {
        constexpr std::uint64_t odd = 0x9E3779B97F4A7C15U;
        std::uint64_t hash = (number + 1) * odd;
        for (const Field& field : fields)
            hash = (std::rotl(hash, 29) + field.in(state)) * odd;
        const Key key{&fields, static_cast<std::uint32_t>(number), static_cast<std::uint32_t>(hash >> 32U)};
        table_.prefetch(key.hash);
        return key;
    }
    void prefetch(const Key& key) const { __builtin_prefetch(table_.find(key.hash)); }

    /// The length of the result, and then its words. Null if there is none.
    const std::uint32_t* find(const Key& key, const value::ValueId* state) const {
        const std::uint32_t* word = table_.find(key.hash);
        if (!word)
            return nullptr;
        std::uint32_t difference = *word++ ^ key.number;
        for (const Field& field : *key.fields)
            difference |= *word++ ^ field.in(state);
        return difference == 0 ? word : nullptr;
    }

    /// Room for a result. Null if it is too long to keep.
    std::uint32_t* add(const Key& key, const value::ValueId* state, std::size_t length) {
        const std::size_t size = 2 + key.fields->size() + length;
        if (size > Table::longestEntry)
            return nullptr;
        std::uint32_t* word = table_.add(key.hash, size);
        *word++ = key.number;
        for (const Field& field : *key.fields)
            *word++ = field.in(state);
        *word++ = static_cast<std::uint32_t>(length);
        return word;
    }

private:
    using Table = base::RecentTable<std::uint32_t>;
    static_assert(StepPlan::longestKey < Table::readable);

    Table table_;
};

} // namespace tlastep::check
