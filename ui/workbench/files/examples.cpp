#include "ui/workbench/files/examples.h"

#include "core/platform/phrase.h"
#include "ui/workbench/files/lesson_copies.h"
#include "ui/workbench/text.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace tlastep {
namespace {

std::optional<std::string> bundledFile(const std::string& name) {
    QFile file(":/examples/" + qt(name));
    return file.open(QFile::ReadOnly) ? std::optional(file.readAll().toStdString()) : std::nullopt;
}

Example readExample(const QString& module, const QString& chapter) {
    const std::string name = module.toStdString() + ".lesson";
    lesson::Lesson lesson = lesson::readLesson(Source(name, bundledFile(name).value_or("")));
    return {module, qt(lesson.title), qt(translated(chapter.toStdString())), std::move(lesson)};
}

} // namespace

std::filesystem::path Example::path() const {
    return dataFolder() / "examples" / lesson.module / (lesson.module + ".tla");
}

void Example::unpack() const {
    writeLessonCopy(path().parent_path(), lesson, bundledFile);
}

std::size_t Example::solvedGoals() const {
    return static_cast<std::size_t>(std::ranges::count_if(
        lesson.goals, [spec = path()](const lesson::Goal& goal) { return wasSolved(spec, goal); }));
}

const std::vector<Example>& bundledExamples() {
    static const std::vector<Example> examples = [] {
        const QByteArray index = QByteArray::fromStdString(bundledFile("index.json").value_or(""));
        std::vector<Example> listed;
        for (const QJsonValue chapter : QJsonDocument::fromJson(index).array())
            for (const QJsonValue module : chapter["lessons"].toArray())
                listed.push_back(readExample(module.toString(), chapter["chapter"].toString()));
        return listed;
    }();
    return examples;
}

const Example* exampleAt(const std::filesystem::path& spec) {
    for (const Example& example : bundledExamples())
        if (example.path() == spec)
            return &example;
    return nullptr;
}

const Example* nextExample(const Example* last) {
    const std::vector<Example>& all = bundledExamples();
    const std::size_t first = last != nullptr ? static_cast<std::size_t>(last - all.data()) + 1 : 0;
    for (std::size_t offset = 0; offset < all.size(); ++offset)
        if (const Example& example = all[(first + offset) % all.size()]; !example.isSolved())
            return &example;
    return nullptr;
}

} // namespace tlastep
