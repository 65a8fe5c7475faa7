#include "ui/workbench/queries/mends.h"

#include "core/ide/mends.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {
namespace {

QString labelOfMend(const ide::Mend& mend) {
    return (mend.kind == ide::Mend::Kind::Extends     ? QObject::tr("Add %1 to EXTENDS")
            : mend.kind == ide::Mend::Kind::Unchanged ? QObject::tr("Add %1 to UNCHANGED")
                                                      : QObject::tr("Add the label %1"))
        .arg(qt(mend.added));
}

} // namespace

std::optional<Notice::Button> Mends::offerFor(const Diagnostic& error) const {
    if (std::optional<Notice::Button> mend = project_.modelMendFor(error))
        return mend;
    // The last good model's errors are at places of an earlier text.
    if (!project_.spec() || (error.fault == Fault::Evaluation && !project_.modelIsCurrent()))
        return {};
    std::optional<ide::Mend> mend = ide::mendFor(*project_.spec(), error);
    if (!mend)
        return {};
    const QString label = labelOfMend(*mend);
    return Notice::Button{
        label, [this, mend = std::make_shared<const ide::Mend>(std::move(*mend))] {
            Document* document = documents_.find(mend->file->path());
            const std::string& before = mend->file->text();
            if (document == nullptr || document->text() != before) {
                Q_EMIT requests_.remark(QObject::tr("The text has changed since that was offered."));
                return;
            }
            document->replaceText(mend->text);
            const auto sameAtEnd =
                std::mismatch(before.rbegin(), before.rend(), mend->text.rbegin()).first - before.rbegin();
            const QString upToEdit = qt(mend->text.substr(0, mend->text.size() - static_cast<std::size_t>(sameAtEnd)));
            Q_EMIT requests_.editSource(document->placeOf(static_cast<int>(upToEdit.size())));
        }};
}

} // namespace tlastep
