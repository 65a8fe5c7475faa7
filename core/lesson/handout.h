// A lesson with its spec and model as the teacher wrote them. A student works on a copy, and every goal is judged
// against the handout, so that editing the copy's `.cfg` or weakening its invariant solves nothing.
#pragma once

#include "core/lesson/lesson.h"
#include "core/model/model.h"

namespace tlastep::lesson {

/// Threads may share one.
struct Handout {
    /// Evaluates nothing. Throws a Failure, also for a goal that does not fit the spec. Needs a DeepThread.
    static std::shared_ptr<const Handout> load(const std::filesystem::path& lessonFile);

    const Source& specText() const { return *model->spec().files().front().source; }
    /// Whether the spec or a module beside it draws its states.
    bool hasPicture() const;

    Lesson lesson;
    /// Absolute.
    std::filesystem::path folder;
    std::shared_ptr<const Model> model;
};

/// Throws the first error among them, if there is one.
void throwFirstError(const Diagnostics& diagnostics);

} // namespace tlastep::lesson
