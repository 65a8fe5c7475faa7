#include "core/value/texts.h"

#include "core/base/chunked_table.h"

#include <mutex>
#include <string>
#include <unordered_map>

namespace tlastep::value {

namespace {

struct Texts {
    std::mutex mutex;
    std::unordered_map<std::string, std::uint32_t> ids;
    base::ChunkedTable<const std::string*> byId;
};

Texts& texts() {
    static Texts all;
    return all;
}

} // namespace

std::uint32_t textIdOf(std::string_view text) {
    Texts& all = texts();
    const std::lock_guard lock(all.mutex);
    const auto [entry, added] = all.ids.try_emplace(std::string(text), static_cast<std::uint32_t>(all.ids.size()));
    if (added)
        all.byId.set(entry->second, &entry->first);
    return entry->second;
}

std::string_view textWithId(std::uint32_t id) {
    return *texts().byId[id];
}

} // namespace tlastep::value
