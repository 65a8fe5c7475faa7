#include "ui/workbench/files/examples.h"

#include "core/text/text_file.h"
#include "ui/workbench/text.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>

namespace tlastep {
namespace {

QByteArray bundledFile(const QString& name) {
    QFile file(":/examples/" + name);
    return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

std::filesystem::path Example::path() const {
    return pathOf(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/examples/" + module + "/" +
                  module + ".tla");
}

std::string Example::original(const QString& extension) const {
    return bundledFile(module + "." + extension).toStdString();
}

void Example::unpack() const {
    QDir().mkpath(pathText(path().parent_path()));
    for (const char* extension : {"tla", "cfg"})
        if (const auto file = path().replace_extension(extension); !QFile::exists(pathText(file)))
            text::writeFileAtomically(file, original(extension));
}

const std::vector<Example>& bundledExamples() {
    static const std::vector<Example> examples = [] {
        std::vector<Example> listed;
        for (const QJsonValue entry : QJsonDocument::fromJson(bundledFile("index.json")).array())
            listed.push_back({entry["module"].toString(), entry["title"].toString(), entry["teaches"].toString(),
                              entry["lesson"].toString(), entry["task"].toString(), entry["hint"].toString()});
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

} // namespace tlastep
