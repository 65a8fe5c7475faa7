#include "ui/workbench/queries/code_search.h"

#include "core/ide/accesses.h"
#include "core/ide/occurrences.h"
#include "core/ide/rename.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QDir>
#include <QRegularExpression>
#include <QTextBlock>

namespace tlastep {
namespace {

/// Each is a cursor that every edit must move.
constexpr std::size_t mostHits = 2000;

Hit hitAt(const QTextCursor& range, const QString& group) {
    const QTextBlock line = range.document()->findBlock(range.selectionStart());
    return {range,
            group,
            line.blockNumber() + 1,
            {line.text().left(range.selectionStart() - line.position()), range.selectedText(),
             line.text().mid(range.selectionEnd() - line.position())}};
}

} // namespace

CodeSearch::CodeSearch(JobRunner& jobs, UiRequests& requests, Documents& documents, Project& project)
    : requests_(requests), documents_(documents), project_(project), edits_(requests, documents), finding_(jobs),
      renaming_(jobs) {
    connect(&documents, &Documents::edited, this, [this] {
        finding_.cancel();
        renaming_.cancel();
        requests_.withdraw("rename");
        if (!hits_.title.isEmpty() && !std::exchange(hits_.isOutOfDate, true))
            Q_EMIT changed();
    });
    connect(&documents, &Documents::closing, this, [this] {
        finding_.cancel();
        renaming_.cancel();
        hits_ = {};
        Q_EMIT changed();
    });
}

const semantics::Reference* CodeSearch::nameAt(const Place& place) const {
    return project_.spec() && !project_.isBehind() ? ide::referenceAt(*project_.spec(), place) : nullptr;
}

const semantics::Reference* CodeSearch::requireName(const Place& place) const {
    const semantics::Reference* name = nameAt(place);
    if (name == nullptr)
        Q_EMIT requests_.remark(project_.isBehind() ? QObject::tr("The last edit is still being read. Try again.")
                                                    : QObject::tr("Put the cursor on a name in a module first."));
    return name;
}

void CodeSearch::add(const Place& place, const QString& group, const QString& name) {
    Document* document = documents_.find(place.path);
    if (document == nullptr || hits_.all.size() >= mostHits)
        return;
    QTextCursor range(document);
    range.setPosition(document->positionOf(place.line, place.column));
    range.setPosition(document->positionOf(place.endLine, place.endColumn), QTextCursor::KeepAnchor);
    Hit& hit = hits_.all.emplace_back(hitAt(range, group.isEmpty() ? document->name() : group));
    if (!name.isEmpty())
        hit.text = {QString(), name,
                    document->path() == project_.choice().spec ? "" : QObject::tr("  in %1").arg(document->name())};
}

void CodeSearch::present(const QString& title) {
    hits_.title = hits_.all.size() >= mostHits ? QObject::tr("The first %1").arg(title) : title;
    Q_EMIT changed();
    Q_EMIT requests_.showPane("Search");
}

void CodeSearch::findText(const QString& text) {
    finding_.cancel();
    hits_ = {};
    const auto flags = text == text.toLower() ? QTextDocument::FindFlags() : QTextDocument::FindCaseSensitively;
    for (const auto& document : documents_.all())
        for (QTextCursor at = document->find(text, 0, flags); !at.isNull() && hits_.all.size() < mostHits;
             at = document->find(text, at, flags))
            hits_.all.push_back(hitAt(at, document->name()));
    present(text.isEmpty() ? "" : QObject::tr("%1 with “%2”").arg(counted(hits_.all.size(), Noun::Place), text));
}

void CodeSearch::findUses(const Place& place) {
    const semantics::Reference* name = requireName(place);
    if (name == nullptr)
        return;
    finding_.start(
        QObject::tr("Finding the uses"),
        [spec = project_.spec(), name, config = project_.config()](const JobContext&) {
            const ide::Occurrences found = ide::occurrencesOf(*spec, *name, config.get());
            std::vector<Place> places;
            for (const auto* spans : {&found.inModules, &found.inConfig})
                std::ranges::transform(*spans, std::back_inserter(places), &Span::place);
            return places;
        },
        [this, word = qt(name->span.text()), isWhole = project_.spec()->valid()](const std::vector<Place>& places) {
            hits_ = {};
            for (const Place& each : places)
                add(each, {});
            present((isWhole ? QObject::tr("%1 with the name %2")
                             : QObject::tr("%1 with the name %2, as far as the spec could be read"))
                        .arg(counted(hits_.all.size(), Noun::Place), word));
        });
}

void CodeSearch::findAccesses(const Place& place) {
    const semantics::Reference* name = requireName(place);
    if (name == nullptr)
        return;
    if (!ide::isVariable(*name)) {
        Q_EMIT requests_.remark(QObject::tr("%1 is not a variable.").arg(qt(name->span.text())));
        return;
    }
    finding_.start(
        QObject::tr("Finding the actions"),
        [spec = project_.spec(), name](const JobContext&) { return ide::accessesOf(*spec, *name); },
        [this, word = qt(name->span.text())](const std::vector<ide::Access>& accesses) {
            hits_ = {};
            for (const bool writes : {true, false})
                for (const ide::Access& access : accesses)
                    if (access.writes == writes)
                        add(access.place, (writes ? QObject::tr("Write %1") : QObject::tr("Only read %1")).arg(word),
                            qt(access.action));
            present(QObject::tr("The actions, and their helpers, that read or write %1").arg(word));
        });
}

void CodeSearch::refuseRenaming(const QString& name, const Diagnostic& reason) {
    Notice notice{.tone = Tone::Bad, .text = QObject::tr("%1 was not renamed: %2.").arg(name, diagnosticText(reason))};
    if (reason.place.line > 0)
        notice.buttons = {
            {QObject::tr("Go there"), [this, place = reason.place] { Q_EMIT requests_.editSource(place); }}};
    Q_EMIT requests_.notice(notice);
}

bool CodeSearch::mayRename(const Place& place) {
    const semantics::Reference* name = requireName(place);
    if (name == nullptr)
        return false;
    std::string obstacle = ide::obstacleToRenaming(*project_.spec(), *name);
    if (const auto& form = project_.choice().form; obstacle.empty() && (form || project_.draft())) {
        const bool isInForm =
            project_.draft() ||
            !ide::occurrencesOf(*project_.spec(), *name, project_.config().get()).inConfig.empty() ||
            std::ranges::any_of(form->expressions, [&](const auto& given) {
                return (given.first + ' ' + given.second).find(name->span.text()) != std::string::npos;
            });
        obstacle =
            isInForm ? QObject::tr("the model form may use it. Save the model as a .cfg first").toStdString() : "";
    }
    if (!obstacle.empty())
        refuseRenaming(qt(name->span.text()), {.message = obstacle});
    return obstacle.empty();
}

QStringList CodeSearch::otherFilesWith(const QString& word) const {
    const QRegularExpression whole("\\b" + word + "\\b");
    QStringList names;
    for (const model::ModelFiles& model : project_.models()) {
        for (const std::filesystem::path& path : {model.root, model.config}) {
            QFile file(pathText(path));
            if (documents_.find(path) == nullptr && file.open(QFile::ReadOnly) &&
                QString(file.readAll()).contains(whole))
                names += pathText(path.filename());
        }
    }
    names.removeDuplicates();
    return names;
}

void CodeSearch::rename(const Place& place, const QString& newName) {
    if (!mayRename(place))
        return;
    const semantics::Reference* name = nameAt(place);
    const QString old = qt(name->span.text());
    renaming_.onFailure = [this, old](const Diagnostic& reason) { refuseRenaming(old, reason); };
    renaming_.start(
        QObject::tr("Renaming"),
        [spec = project_.spec(), name, wanted = newName.toStdString(),
         config = project_.choice().form ? nullptr : project_.config()](const JobContext&) {
            return ide::rename(*spec, *name, wanted, config.get());
        },
        [this, old, newName](const ide::Renaming& renaming) {
            if (renaming.texts.empty())
                return;
            edits_.apply(renaming.texts);
            const QStringList left = otherFilesWith(old);
            const QString said = QObject::tr("Renamed %1 to %2 in %3, in %4.")
                                     .arg(old, newName, counted(renaming.places, Noun::Place),
                                          counted(renaming.texts.size(), Noun::File));
            Q_EMIT requests_.remark(said);
            if (!left.isEmpty())
                Q_EMIT requests_.notice(
                    {.tone = Tone::Warning,
                     .text = QObject::tr("%1 These files of other models are not open, and still say %2: %3.")
                                 .arg(said, old, left.join(", ")),
                     .topic = "rename"});
        });
}

} // namespace tlastep
