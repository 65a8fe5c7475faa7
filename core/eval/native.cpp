#include "core/eval/native.h"

#include "core/eval/modules/standard.h"
#include "core/eval/program.h"
#include "core/platform/phrase.h"

namespace tlastep::eval {

Value Call::record(std::initializer_list<std::pair<std::string_view, Value>> fields) const {
    std::vector<std::pair<Value, Value>> pairs;
    for (const auto& [name, value] : fields)
        pairs.emplace_back(string(name), value);
    return value::makeFunction(std::move(pairs));
}

bool Call::mayWrite(std::string_view operatorName) const {
    if (context.program.settings().allowWrites)
        context.workspace.takeTurn();
    else
        context.program.notifyOnce(
            "writes",
            phrase("{} wrote no file, and no other operator will: writing needs --allow-writes", operatorName));
    return context.program.settings().allowWrites;
}

std::filesystem::path Call::dataPath(std::string_view name) const {
    const std::filesystem::path given(name);
    std::error_code ignored;
    return std::filesystem::exists(given, ignored) ? given : context.program.settings().folder / given;
}

std::filesystem::path Call::pathToRead(std::string_view name) const {
    std::filesystem::path path = dataPath(name);
    if (context.program.settings().reads)
        context.program.settings().reads(name, path);
    return path;
}

const Native* findNative(std::string_view module, std::string_view name, std::size_t arity) {
    static const auto byName = [] {
        std::map<std::pair<std::string_view, std::string_view>, const Native*> all;
        std::vector<Natives> modules = libraryNatives();
        modules.insert(modules.end(), {integerNatives(), sequenceNatives(), bagNatives(), tlcNatives(), tlcRunNatives(),
                                       tlcExtNatives(), randomizationNatives()});
        for (const Natives natives : modules) {
            for (const Native& native : natives)
                all.emplace(std::pair(native.module, native.name), &native);
        }
        return all;
    }();
    const auto found = byName.find({module, name});
    return found != byName.end() && found->second->arity == arity ? found->second : nullptr;
}

void fail(std::string message) {
    throw Failure(Fault::Evaluation, std::move(message));
}

} // namespace tlastep::eval
