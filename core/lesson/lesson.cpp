#include "core/lesson/lesson.h"

#include "core/platform/phrase.h"
#include "core/render/picture_file.h"
#include "core/syntax/lexer.h"
#include "core/syntax/parser.h"
#include "core/text/json.h"
#include "core/text/spelling.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

namespace tlastep::lesson {
namespace {

constexpr std::int64_t lessonVersion = 1;
constexpr std::array<std::string_view, 5> kindNames{"reach", "violate", "deadlock", "invariant", "mend"};

Failure tooLarge(const std::string& path) {
    return Failure(Diagnostic{.fault = Fault::Limit,
                              .message = phrase("a lesson file may be {} KiB long at most", largestLesson >> 10U),
                              .place = {path}});
}

/// FNV-1a, which unlike std::hash is the same in every build.
std::string signatureOf(const Json& goal) {
    std::vector<std::string> parts;
    const auto collect = [&](const auto& self, const Json& value) -> void {
        if (value.key == "task" || value.key == "hints" || value.key == "shows" || value.key == "that")
            return;
        if (value.items.empty())
            parts.push_back(value.key + value.dump());
        for (const Json& item : value.items)
            self(self, item);
    };
    collect(collect, goal);
    std::uint64_t hash = 0xcbf29ce484222325U;
    for (const std::string& part : parts)
        for (const char byte : part)
            hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3U;
    return fmt::format("{:016x}", hash);
}

class LessonReader {
public:
    explicit LessonReader(const Source& source) : source_(source) {}

    Lesson read() const {
        const Json root = text::parseJson({&source_, 0, static_cast<std::uint32_t>(source_.text().size())});
        if (const Json* version = root.find("version"); version && count(*version) != lessonVersion)
            refuse(*version, phrase("this lesson needs a newer tlastep"));
        allowOnly(root, phrase("a lesson"), {"version", "title", "teaches", "text", "files", "goals"});
        Lesson lesson{.module = std::filesystem::path(source_.path()).stem().string(),
                      .title = prose(member(root, "title")),
                      .teaches = root.find("teaches") ? prose(member(root, "teaches")) : "",
                      .text = prose(member(root, "text"))};
        if (!syntax::isIdentifier(lesson.module))
            refuse(root,
                   phrase("a lesson's file is named after its module: letters, digits and _ only, and then .lesson"));
        for (const Json& file : list(root, "files"))
            lesson.files.push_back(fileName(file));
        const std::vector<Json>& goals = filledList(root, "goals");
        if (goals.size() > mostGoals)
            throw Failure(spanOf(goals[mostGoals]), Fault::Limit,
                          phrase("a lesson may have {} goals at most", mostGoals));
        for (const Json& goal : goals)
            lesson.goals.push_back(readGoal(goal));
        return lesson;
    }

private:
    std::string prose(const Json& given) const { return std::string(translated(words(given))); }

    Goal readGoal(const Json& given) const {
        Goal goal{.kind = kindOf(member(given, "kind"))};
        readCheck(given, goal);
        goal.task = prose(member(given, "task"));
        goal.shows = prose(member(given, "shows"));
        for (const Json& hint : list(given, "hints"))
            goal.hints.push_back(prose(hint));
        goal.signature = signatureOf(given);
        goal.place = spanOf(given).place();
        return goal;
    }

    void readCheck(const Json& given, Goal& goal) const {
        const auto allow = [&](std::vector<std::string_view> own) {
            own.insert(own.end(), {"kind", "task", "hints", "shows"});
            allowOnly(given, phrase("a goal of kind {}", nameOf(goal.kind)), own);
        };
        switch (goal.kind) {
        case Goal::Kind::Reach:
            allow({"states", "within"});
            for (const Json& state : filledList(given, "states"))
                goal.states.push_back(formula(state));
            goal.within = given.find("within") ? static_cast<std::size_t>(count(member(given, "within"))) : 0;
            return;
        case Goal::Kind::Violate:
            allow({"name"});
            goal.name = identifier(member(given, "name"));
            return;
        case Goal::Kind::Deadlock:
            allow({});
            return;
        case Goal::Kind::Invariant:
            allow({"name", "bugs"});
            goal.name = identifier(member(given, "name"));
            for (const Json& bug : filledList(given, "bugs"))
                goal.bugs.push_back(readBug(bug));
            return;
        case Goal::Kind::Mend:
            allow({"possible", "holds", "keep", "free"});
            for (const Json& claim : filledList(given, "possible"))
                goal.possible.push_back(readClaim(claim));
            for (const Json& claim : list(given, "holds"))
                goal.holds.push_back(readClaim(claim));
            for (const Json& name : list(given, "keep"))
                goal.keep.push_back(identifier(name));
            for (const Json& name : list(given, "free"))
                goal.free.push_back(identifier(name));
            return;
        }
    }

    Claim readClaim(const Json& given) const {
        allowOnly(given, phrase("a claim"), {"that", "formula"});
        return {prose(member(given, "that")), formula(member(given, "formula"))};
    }

    Bug readBug(const Json& given) const {
        allowOnly(given, phrase("a bug"), {"that", "replace", "with"});
        const std::string head = formula(member(given, "replace"));
        const std::string definition = head.substr(0, head.find('('));
        if (!syntax::isIdentifier(definition))
            refuse(member(given, "replace"),
                   phrase("expected a definition's name with its parameters, such as Send(p)"));
        return {prose(member(given, "that")), definition, head.substr(definition.size()),
                formula(member(given, "with"))};
    }

    Goal::Kind kindOf(const Json& given) const {
        const auto* const found = std::ranges::find(kindNames, words(given));
        if (found == kindNames.end())
            refuse(given, phrase("a goal's kind is one of {}", fmt::join(kindNames, ", ")));
        return static_cast<Goal::Kind>(found - kindNames.begin());
    }

    void allowOnly(const Json& object, const std::string& what, const std::vector<std::string_view>& names) const {
        if (!object.is(Json::Kind::Object))
            refuse(object, phrase("expected {}, in braces", what));
        for (const Json& item : object.items) {
            if (std::ranges::count(names, item.key) > 0)
                continue;
            const std::string_view meant = text::likeliestMeant(item.key, names);
            throw Failure(spanOf(item), Fault::Input, phrase("{} has no \"{}\"", what, item.key),
                          meant.empty() ? phrase("It may have {}.", fmt::join(names, ", "))
                                        : phrase("Did you mean \"{}\"?", meant));
        }
    }

    const Json& member(const Json& object, std::string_view name) const {
        const Json* found = object.find(name);
        if (!found)
            refuse(object, phrase("\"{}\" is missing here", name));
        return *found;
    }

    const std::vector<Json>& list(const Json& object, std::string_view name) const {
        static const std::vector<Json> none;
        const Json* found = object.find(name);
        if (found && !found->is(Json::Kind::Array))
            refuse(*found, phrase("\"{}\" must be a list, in square brackets", name));
        return found ? found->items : none;
    }

    const std::vector<Json>& filledList(const Json& object, std::string_view name) const {
        if (list(object, name).empty())
            refuse(member(object, name), phrase("\"{}\" must have at least one entry", name));
        return list(object, name);
    }

    std::string words(const Json& given) const {
        if (!given.is(Json::Kind::String) || given.text.empty())
            refuse(given, phrase("expected some text, in quotes"));
        return given.text;
    }

    std::int64_t count(const Json& given) const {
        if (!given.is(Json::Kind::Integer) || given.integer < 1)
            refuse(given, phrase("expected a whole number, 1 or more"));
        return given.integer;
    }

    std::string identifier(const Json& given) const {
        if (!syntax::isIdentifier(words(given)))
            refuse(given, phrase("expected the name of a definition"));
        return given.text;
    }

    /// A lesson's files are copied, so a name may not lead out of its folder.
    std::string fileName(const Json& given) const {
        const std::filesystem::path name = words(given);
        if (name != name.filename() || !syntax::isIdentifier(name.stem().string()) || !name.has_extension())
            refuse(given, phrase("expected the name of a file in the lesson's own folder, such as Channel.tla"));
        return given.text;
    }

    std::string formula(const Json& given) const {
        const Source alone("<lesson>", words(given));
        Diagnostics errors;
        syntax::parseExpression({&alone, 0, static_cast<std::uint32_t>(alone.text().size())}, errors);
        if (text::hasErrors(errors))
            refuse(given, phrase("in this formula: {}", errors.front().message));
        return given.text;
    }

    Span spanOf(const Json& value) const { return {&source_, value.offset, value.offset}; }

    [[noreturn]] void refuse(const Json& value, const std::string& message) const {
        throw Failure(spanOf(value), Fault::Input, message);
    }

    const Source& source_;
};

} // namespace

std::string Lesson::pictureName() const {
    return render::pictureFileName(module);
}

std::vector<std::string> Lesson::fileNames() const {
    std::vector<std::string> names{module + ".tla", module + ".cfg", pictureName()};
    names.insert(names.end(), files.begin(), files.end());
    return names;
}

std::string_view nameOf(Goal::Kind kind) {
    return kindNames.at(static_cast<std::size_t>(kind));
}

Lesson readLesson(const Source& source) {
    if (source.text().size() > largestLesson)
        throw tooLarge(source.path());
    return LessonReader(source).read();
}

Lesson readLessonFile(const std::filesystem::path& path) {
    std::error_code error;
    if (const std::uintmax_t size = std::filesystem::file_size(path, error); !error && size > largestLesson)
        throw tooLarge(path.string());
    return readLesson(*Source::read(path));
}

std::filesystem::path lessonFileAt(const std::filesystem::path& path) {
    std::error_code error;
    if (!std::filesystem::is_directory(path, error))
        return path;
    std::vector<std::filesystem::path> found;
    for (const auto& entry : std::filesystem::directory_iterator(path, error))
        if (entry.path().extension() == ".lesson")
            found.push_back(entry.path());
    if (found.size() != 1)
        throw Failure(Diagnostic{.fault = Fault::Input,
                                 .message = found.empty()
                                                ? phrase("this folder has no .lesson file")
                                                : phrase("this folder has several .lesson files; name one of them"),
                                 .place = {path.string()}});
    return found.front();
}

} // namespace tlastep::lesson
