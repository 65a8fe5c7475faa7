#include "ui/workbench/files/encodings.h"

#include "core/text/encoding.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QSettings>

#include <map>

namespace tlastep {
namespace {

const QString encodingsKey = "files/encodings";

/// Words and the signs between them, in turn. No encoding uses one of these signs as part of a longer character.
std::vector<std::string_view> wordsAndSigns(std::string_view text) {
    std::vector<std::string_view> parts;
    while (true) {
        const std::size_t sign = text.find_first_of(" \t\n!\"#$%&'()*+,-./:;<=>?");
        parts.push_back(text.substr(0, sign));
        if (sign == std::string_view::npos)
            return parts;
        parts.push_back(text.substr(sign, 1));
        text.remove_prefix(sign + 1);
    }
}

} // namespace

QString encodingLabel(text::Encoding encoding) {
    const QString script = qt(text::encodingScript(encoding));
    return qt(text::encodingName(encoding)) + (script.isEmpty() ? "" : " (" + script + ")");
}

QString encodingGuess(const QString& name, const text::TextFormat& format) {
    if (format.strayLine != 0)
        return QObject::tr("%1 is read as %2, but line %3 has bytes that do not fit that.")
            .arg(name, encodingLabel(format.encoding), QString::number(format.strayLine));
    return format.guessed ? QObject::tr("%1 is not UTF-8, and is read as %2, which is a guess.")
                                .arg(name, encodingLabel(format.encoding))
                          : "";
}

QString encodingGuessFor(const std::filesystem::path& path, std::optional<text::Encoding> legacy) {
    try {
        // A pipe can be read only once.
        return std::filesystem::is_regular_file(path)
                   ? encodingGuess(pathText(path.filename()), Source::read(path, legacy)->format())
                   : "";
    } catch (const std::exception&) {
        // Whoever reads it in earnest reports that.
        return {};
    }
}

Notice::Button encodingButton(UiRequests& requests, const QString& text, std::function<void(text::Encoding)> chosen) {
    return {text, [&requests, chosen = std::move(chosen)] { Q_EMIT requests.askForEncoding(chosen); }};
}

std::optional<text::Encoding> rememberedEncoding(const std::filesystem::path& path) {
    return text::encodingNamed(QSettings().value(encodingsKey).toMap().value(pathText(path)).toString().toStdString());
}

void rememberEncoding(const std::filesystem::path& path, std::optional<text::Encoding> encoding) {
    QVariantMap chosen = QSettings().value(encodingsKey).toMap();
    if (encoding)
        chosen[pathText(path)] = qt(text::encodingName(*encoding));
    else
        chosen.remove(pathText(path));
    QSettings().setValue(encodingsKey, chosen);
}

std::optional<std::string> carryEdits(const std::string& before, const std::string& edited, const std::string& after) {
    if (edited == before)
        return after;
    const std::vector<std::string_view> oldParts = wordsAndSigns(before);
    const std::vector<std::string_view> newParts = wordsAndSigns(after);
    if (oldParts.size() != newParts.size())
        return {};
    // Bytes that fit no character all read alike, so one old word may stand for several new ones.
    std::map<std::string_view, std::string_view> reread;
    for (std::size_t index = 0; index < oldParts.size(); ++index)
        if (reread.emplace(oldParts[index], newParts[index]).first->second != newParts[index])
            return {};
    std::string carried;
    for (const std::string_view part : wordsAndSigns(edited))
        carried += reread.contains(part) ? reread.at(part) : part;
    return carried;
}

} // namespace tlastep
