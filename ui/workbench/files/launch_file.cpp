#include "ui/workbench/files/launch_file.h"

#include "core/syntax/lexer.h"
#include "ui/workbench/text.h"

#include <QDir>
#include <QObject>
#include <QXmlStreamReader>

namespace tlastep {

LaunchFile readLaunchFile(const std::filesystem::path& path) {
    const auto source = Source::read(path);
    QXmlStreamReader xml(qt(source->text()));
    LaunchFile launch;
    for (std::string key; !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::DTD)
            xml.raiseError(QObject::tr("a Toolbox model has no DOCTYPE"));
        if (!xml.isStartElement())
            continue;
        const QXmlStreamAttributes given = xml.attributes();
        key = xml.name().endsWith(u"Entry") ? key : given.value("key").toString().toStdString();
        if (given.hasAttribute("value"))
            launch.attributes[key].push_back(given.value("value").toString().toStdString());
    }
    if (xml.hasError())
        throw Failure(Diagnostic{
            .fault = Fault::Input,
            .message = QObject::tr("this is not a Toolbox model: %1").arg(xml.errorString()).toStdString(),
            .place = {path.string(), static_cast<int>(xml.lineNumber()), static_cast<int>(xml.columnNumber()) + 1}});
    const std::vector<std::string>& names = launch.attributes["specName"];
    if (names.empty() || !syntax::isIdentifier(names.front()))
        throw Failure(
            Fault::Input,
            QObject::tr("%1 is not a Toolbox model: it names no spec").arg(pathText(path.filename())).toStdString());
    const std::filesystem::path folder = path.parent_path();
    launch.spec = (folder.extension() == ".toolbox" ? folder.parent_path() : folder) / (names.front() + ".tla");
    return launch;
}

std::vector<std::filesystem::path> launchFilesOf(const std::filesystem::path& spec) {
    std::vector<std::filesystem::path> files;
    for (const QFileInfo& file : QDir(pathText(std::filesystem::path(spec).replace_extension(".toolbox")))
                                     .entryInfoList({"*.launch"}, QDir::Files))
        files.push_back(pathOf(file.filePath()));
    return files;
}

} // namespace tlastep
