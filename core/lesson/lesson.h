// A `.lesson` file: a few sentences, and goals that the program checks. docs/lessons.md describes the format. Reading
// one evaluates nothing and opens no other file, and all of its text is plain text.
#pragma once

#include "core/text/diagnostic.h"

namespace tlastep::lesson {

inline constexpr std::size_t largestLesson = std::size_t{256} << 10U;
inline constexpr std::size_t mostGoals = 12;

/// A temporal formula, and the same in words.
struct Claim {
    std::string that;
    std::string formula;
};

/// Another body for one of the spec's definitions.
struct Bug {
    std::string that;
    std::string definition;
    /// `(a, b)`, or empty.
    std::string parameters;
    std::string body;
};

struct Goal {
    enum class Kind { Reach, Violate, Deadlock, Invariant, Mend };

    /// Otherwise it is met by the spec's text.
    bool isAboutPath() const { return kind != Kind::Invariant && kind != Kind::Mend; }

    Kind kind = Kind::Reach;
    std::string task;
    std::vector<std::string> hints;
    /// What solving it showed.
    std::string shows;

    /// Reach: predicates that states of one path satisfy in this order, in at most so many steps unless that is 0.
    std::vector<std::string> states;
    std::size_t within = 0;
    /// The formula to violate, or the invariant to write.
    std::string name;
    std::vector<Bug> bugs;
    /// Mend: what some behaviour must satisfy, and what all must.
    std::vector<Claim> possible;
    std::vector<Claim> holds;
    /// Definitions that may not change; and those that may, although a checked formula uses them.
    std::vector<std::string> keep;
    std::vector<std::string> free;

    /// Of what is checked and not of the wording, so that progress outlasts a corrected sentence.
    std::string signature;
    Place place;
};

struct Lesson {
    /// The file's name without its extension, which is that of the spec, the `.cfg` and the picture too.
    std::string module;
    std::string title;
    std::string teaches;
    std::string text;
    /// The names of other files of the folder that the spec or its picture needs.
    std::vector<std::string> files;
    std::vector<Goal> goals;

    /// All that a student gets: the spec, the `.cfg`, the picture, which may be absent, and then `files`.
    std::vector<std::string> fileNames() const;
    std::string pictureName() const;
};

/// As the file has it.
std::string_view nameOf(Goal::Kind kind);

/// These throw a Failure of kind Input or Limit.
Lesson readLesson(const Source& source);
Lesson readLessonFile(const std::filesystem::path& path);

/// The path itself, or for a folder its one lesson. Throws a Failure if it has none or several.
std::filesystem::path lessonFileAt(const std::filesystem::path& path);

} // namespace tlastep::lesson
