#include "ui/workbench/files/lesson_copies.h"

#include "core/text/text_file.h"
#include "ui/workbench/text.h"

#include <QCollator>
#include <QCryptographicHash>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace tlastep {
namespace {

std::optional<std::string> bytesIfPresent(const std::filesystem::path& path) {
    return QFileInfo::exists(pathText(path)) ? std::optional(text::readFileBytes(path)) : std::nullopt;
}

QString progressKey(const std::filesystem::path& spec) {
    return "lessons/" + pathText(spec.parent_path().filename());
}

std::filesystem::path specOfCopy(const std::filesystem::path& lessonFile) {
    // Two teachers may give their lessons one name.
    const QByteArray origin =
        QCryptographicHash::hash(pathText(lessonFile).toUtf8(), QCryptographicHash::Sha256).toHex().left(8);
    const std::string module = lessonFile.stem().string();
    return dataFolder() / "lessons" / (module + '-' + origin.toStdString()) / (module + ".tla");
}

/// With `2` before `10`.
std::vector<std::filesystem::path> entriesOf(const std::filesystem::path& folder, const QString& pattern,
                                             QDir::Filters kind) {
    QStringList names = QDir(pathText(folder)).entryList({pattern}, kind | QDir::NoDotAndDotDot);
    QCollator order{QLocale(QLocale::English)};
    order.setNumericMode(true);
    std::sort(names.begin(), names.end(), order);
    std::vector<std::filesystem::path> entries;
    for (const QString& name : std::as_const(names))
        entries.push_back(folder / name.toStdString());
    return entries;
}

bool isSolvedInCopy(const std::filesystem::path& lessonFile) {
    try {
        return std::ranges::all_of(lesson::readLessonFile(lessonFile).goals,
                                   [&](const lesson::Goal& goal) { return wasSolved(specOfCopy(lessonFile), goal); });
    } catch (const Failure&) {
        // Opening it says what is wrong with it.
        return false;
    }
}

} // namespace

std::filesystem::path dataFolder() {
    return pathOf(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
}

std::vector<std::filesystem::path> lessonsIn(const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> lessons = entriesOf(folder, "*.lesson", QDir::Files);
    if (lessons.empty())
        for (const std::filesystem::path& inner : entriesOf(folder, "*", QDir::Dirs))
            std::ranges::move(entriesOf(inner, "*.lesson", QDir::Files), std::back_inserter(lessons));
    return lessons;
}

bool isLesson(const std::filesystem::path& path) {
    return path.extension() == ".lesson" || (!path.empty() && !lessonsIn(path).empty());
}

std::filesystem::path firstUnsolved(const std::vector<std::filesystem::path>& lessonFiles) {
    const auto found = std::ranges::find_if_not(lessonFiles, isSolvedInCopy);
    return found != lessonFiles.end() ? *found : lessonFiles.front();
}

void writeLessonCopy(const std::filesystem::path& folder, const lesson::Lesson& lesson, const HandoutReader& read) {
    const std::filesystem::path originals = folder / "original";
    QDir().mkpath(pathText(originals));
    const std::string lessonName = lesson.module + ".lesson";
    std::vector<std::string> names = lesson.fileNames();
    names.push_back(lessonName);
    for (const std::string& name : names) {
        const std::optional<std::string> bytes = read(name);
        if (!bytes && name == lesson.pictureName())
            continue;
        if (!bytes)
            throw Failure(Fault::Input, QObject::tr("its folder has no %1").arg(qt(name)).toStdString());
        const std::optional<std::string> handedOut = bytesIfPresent(originals / name);
        const std::optional<std::string> own = bytesIfPresent(folder / name);
        if (name != lessonName && own != bytes && (!own || own == handedOut))
            text::writeFileAtomically(folder / name, *bytes);
        if (handedOut != bytes)
            text::writeFileAtomically(originals / name, *bytes);
    }
}

std::filesystem::path copyLesson(const std::filesystem::path& lessonFile, const lesson::Lesson& lesson) {
    std::filesystem::path spec = specOfCopy(lessonFile);
    writeLessonCopy(spec.parent_path(), lesson,
                    [&](const std::string& name) { return bytesIfPresent(lessonFile.parent_path() / name); });
    return spec;
}

std::filesystem::path lessonFileOfCopy(const std::filesystem::path& spec) {
    const std::filesystem::path file = (spec.parent_path() / "original" / spec.filename()).replace_extension(".lesson");
    const bool isCopy = spec.parent_path().parent_path().parent_path() == dataFolder();
    return isCopy && QFileInfo::exists(pathText(file)) ? file : std::filesystem::path();
}

bool wasSolved(const std::filesystem::path& spec, const lesson::Goal& goal) {
    return QSettings().value(progressKey(spec)).toStringList().contains(qt(goal.signature));
}

void rememberSolved(const std::filesystem::path& spec, const lesson::Goal& goal) {
    if (QSettings settings; !wasSolved(spec, goal))
        settings.setValue(progressKey(spec), settings.value(progressKey(spec)).toStringList() << qt(goal.signature));
}

} // namespace tlastep
