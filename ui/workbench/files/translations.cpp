#include "ui/workbench/files/translations.h"

#include "core/pluscal/parser.h"
#include "core/pluscal/stored.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {
namespace {

QString topicOf(const std::filesystem::path& path) {
    return QObject::tr("translation %1").arg(pathText(path.filename()));
}

QString firstPartOf(const pluscal::Difference::Side& side) {
    constexpr qsizetype longest = 70;
    if (side.parts.empty())
        return {};
    const auto [begin, end] = side.parts.front();
    const QString part = qt(std::string_view(side.text).substr(begin, end - begin)).simplified();
    return "`" + (part.size() > longest ? part.left(longest) + "…" : part) + "`";
}

} // namespace

QString differenceText(const pluscal::Difference& difference) {
    const QString name = qt(difference.name);
    if (difference.stored.text.empty() || difference.given.text.empty())
        return difference.stored.text.empty() ? QObject::tr("It lacks %1").arg(name)
                                              : QObject::tr("It defines %1, which the algorithm does not").arg(name);
    const QString stored = firstPartOf(difference.stored);
    const QString given = firstPartOf(difference.given);
    if (stored.isEmpty() && given.isEmpty())
        return QObject::tr("Its %1 has the same parts in another order").arg(name);
    if (stored.isEmpty())
        return QObject::tr("Its %1 lacks %2").arg(name, given);
    if (stored == given)
        return QObject::tr("Its %1 differs within %2").arg(name, stored);
    return given.isEmpty() ? QObject::tr("Its %1 has %2, which the algorithm does not give").arg(name, stored)
                           : QObject::tr("Its %1 has %2 where the algorithm gives %3").arg(name, stored, given);
}

Translations::Translations(UiRequests& requests, Documents& documents, Project& project)
    : requests_(requests), documents_(documents), project_(project) {
    connect(&project, &Project::loaded, this, &Translations::review);
    connect(&documents, &Documents::saving, this, [this](Document* document) { keepCurrent(*document); });
    connect(&documents, &Documents::closing, this, [this](Document* document) {
        requests_.withdraw(topicOf(document->path()));
        asked_.erase(document->path());
        keepsStored_.erase(document->path());
        if (documents_.all().empty())
            following_.clear();
    });
}

std::vector<std::filesystem::path> Translations::files() const {
    std::vector<std::filesystem::path> paths;
    if (project_.spec())
        for (const semantics::ModuleFile& file : project_.spec()->files())
            if (file.algorithm)
                paths.emplace_back(file.source->path());
    return paths;
}

std::shared_ptr<const pluscal::Reading> Translations::readingOf(const std::filesystem::path& path) const {
    if (project_.spec())
        for (const semantics::ModuleFile& file : project_.spec()->files())
            if (file.algorithm && file.source->path() == path.string())
                return {project_.spec(), file.algorithm.get()};
    return nullptr;
}

bool Translations::isInDoubt(const pluscal::Reading& reading) const {
    return reading.freshness == pluscal::Freshness::Stale && !following_.contains(reading.stored.text());
}

void Translations::follow(std::string_view translation) {
    project_.setSuperseded(*following_.emplace(translation).first, true);
}

void Translations::review() {
    for (const std::filesystem::path& path : files()) {
        const std::shared_ptr<const pluscal::Reading> reading = readingOf(path);
        if (reading->freshness == pluscal::Freshness::Current && reading->additions.empty())
            follow(reading->stored.text());
        if (!isInDoubt(*reading)) {
            keepsStored_.erase(path);
            if (asked_.erase(path) > 0)
                requests_.withdraw(topicOf(path));
        } else if (!keepsStored_.contains(path)) {
            ask(path, *reading);
        }
    }
}

void Translations::ask(const std::filesystem::path& path, const pluscal::Reading& reading) {
    const QString name = pathText(path.filename());
    Notice notice{.tone = Tone::Warning, .topic = topicOf(path)};
    if (reading.runsAlgorithm) {
        notice.tone = Tone::Accent;
        notice.text = QObject::tr("The algorithm of %1 runs. The file's own translation is left as it is, and that is "
                                  "the one that TLC would run.")
                          .arg(name);
        notice.buttons = {{QObject::tr("Replace the translation"), [this, path] { write(path); }}};
    } else {
        notice.text = QObject::tr("The translation in %1 is not what its algorithm gives, and may have been edited by "
                                  "hand. %2. For now the translation runs, as in TLC.")
                          .arg(name, reading.differences.empty() ? QObject::tr("The algorithm cannot be translated")
                                                                 : differenceText(reading.differences.front()));
        notice.buttons = {{QObject::tr("Run the algorithm"), [this, path] { run(path, true); }},
                          {QObject::tr("Run the translation"), [this, path] { run(path, false); }},
                          {QObject::tr("Compare…"), [this, path] { Q_EMIT requests_.showTranslation(path); }}};
    }
    if (std::exchange(asked_[path], notice.text) != notice.text)
        Q_EMIT requests_.notice(notice);
}

void Translations::run(const std::filesystem::path& path, bool algorithm) {
    const std::shared_ptr<const pluscal::Reading> reading = readingOf(path);
    if (!reading)
        return;
    requests_.withdraw(topicOf(path));
    asked_.erase(path);
    if (algorithm)
        keepsStored_.erase(path);
    else
        keepsStored_.insert(path);
    project_.setSuperseded(std::string(reading->stored.text()), algorithm);
    if (algorithm != reading->runsAlgorithm)
        project_.reconsider();
}

std::string Translations::translated(const Document& document) {
    const Source source(document.path().string(), document.text());
    const std::optional<Span> opening = pluscal::findAlgorithm(source);
    if (!opening)
        throw Failure(Fault::Spec, QObject::tr("the file has no algorithm").toStdString());
    Diagnostics errors;
    const std::optional<pluscal::Translation> translation = pluscal::translate(*opening, errors);
    if (!translation)
        throw Failure(errors.front());
    std::string text = pluscal::fileWith(*translation).text;
    follow(translation->text);
    return text;
}

void Translations::write(const std::filesystem::path& path) {
    Document* document = documents_.find(path);
    if (document == nullptr)
        return;
    try {
        document->replaceText(translated(*document));
        Q_EMIT requests_.remark(
            QObject::tr("The translation is in %1, and Save will keep it current.").arg(document->name()));
    } catch (const Failure& failure) {
        requests_.complain(QObject::tr("The translation was not written: %1").arg(diagnosticText(failure.diagnostic)));
    }
}

void Translations::keepCurrent(Document& document) {
    if (document.isConfig() || following_.empty())
        return;
    const auto file = std::make_shared<const Source>(document.path().string(), document.text());
    const std::optional<pluscal::Reading> reading = pluscal::readAlgorithm(file, [](std::string_view) { return true; });
    if (!reading || !following_.contains(reading->stored.text()) ||
        (reading->freshness == pluscal::Freshness::Current && reading->additions.empty()))
        return;
    try {
        documents_.rewrite(document, translated(document));
    } catch (const Failure&) {
        Q_EMIT requests_.notice(
            {.tone = Tone::Warning,
             .text = QObject::tr("The algorithm of %1 has an error, so the file keeps its earlier translation.")
                         .arg(document.name()),
             .topic = "save"});
    }
}

} // namespace tlastep
