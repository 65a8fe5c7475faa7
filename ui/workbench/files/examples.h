// The bundled lessons, in the order of the course, and how far the student has come. Each opens as a copy; see
// lesson_copies.h.
#pragma once

#include "core/lesson/lesson.h"

#include <QString>

namespace tlastep {

struct Example {
    QString module;
    QString title;
    QString chapter;
    lesson::Lesson lesson;

    /// Where the user's copy of the spec is.
    std::filesystem::path path() const;
    /// Writes the copy, and keeps what the user has changed in it. Throws a Failure.
    void unpack() const;
    std::size_t solvedGoals() const;
    bool isSolved() const { return solvedGoals() == lesson.goals.size(); }
};

const std::vector<Example>& bundledExamples();
/// Null unless `spec` is an example's copy.
const Example* exampleAt(const std::filesystem::path& spec);
/// The first that is not solved, from the one after `last` and round. Null if all are.
const Example* nextExample(const Example* last = nullptr);

} // namespace tlastep
