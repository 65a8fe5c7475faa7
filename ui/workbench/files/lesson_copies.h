// A student's copy of a lesson, in the data folder, where it can be edited, saved and given to TLC like any other spec.
// Its subfolder `original` keeps the handout, against which the goals are checked, and from which it can be restored.
#pragma once

#include "core/lesson/lesson.h"

#include <QString>

#include <functional>

namespace tlastep {

std::filesystem::path dataFolder();

/// The `.lesson` files of a folder in the order of their names, or if it has none, those of the folders in it.
std::vector<std::filesystem::path> lessonsIn(const std::filesystem::path& folder);
/// A `.lesson` file, or a folder of lessons.
bool isLesson(const std::filesystem::path& path);
/// Of a teacher's lessons, the first that has a goal left, or else the first.
std::filesystem::path firstUnsolved(const std::vector<std::filesystem::path>& lessonFiles);

/// A handout's file by its name; none if there is no such file.
using HandoutReader = std::function<std::optional<std::string>(const std::string& name)>;

/// Brings the handout up to date, and those files of the copy that the student has not changed. Throws a Failure.
void writeLessonCopy(const std::filesystem::path& folder, const lesson::Lesson& lesson, const HandoutReader& read);
/// The same for a teacher's lesson. Returns the copy's spec.
std::filesystem::path copyLesson(const std::filesystem::path& lessonFile, const lesson::Lesson& lesson);

/// Empty unless `spec` is that of a copy.
std::filesystem::path lessonFileOfCopy(const std::filesystem::path& spec);

/// Whether the goal has ever been met in the copy that has this spec.
bool wasSolved(const std::filesystem::path& spec, const lesson::Goal& goal);
void rememberSolved(const std::filesystem::path& spec, const lesson::Goal& goal);

} // namespace tlastep
