#include "ui/workbench/files/joint_edits.h"

#include "ui/workbench/files/documents.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {

JointEdits::JointEdits(UiRequests& requests, Documents& documents) : requests_(requests), documents_(documents) {
    const auto review = [this] {
        for (Edit& edit : edits_)
            keepTogether(edit);
    };
    // Queued, since a document is in the middle of its undo when it tells of the edit.
    connect(&documents, &Documents::edited, this, review, Qt::QueuedConnection);
    connect(&documents, &Documents::closing, this, [this] {
        if (documents_.all().empty())
            edits_.clear();
    });
}

void JointEdits::apply(const std::map<std::filesystem::path, std::string>& texts) {
    Edit edit;
    for (const auto& [path, text] : texts) {
        edit.parts.push_back({path, documents_.find(path)->text(), text});
        documents_.find(path)->replaceText(text);
    }
    std::erase_if(edits_, [](const Edit& each) { return each.isUndone; });
    if (edit.parts.size() > 1)
        edits_.push_back(std::move(edit));
}

void JointEdits::keepTogether(Edit& edit) {
    const auto hasText = [this](const Part& part, bool before) {
        const Document* document = documents_.find(part.path);
        return document != nullptr && document->text() == (before ? part.before : part.after);
    };
    const auto hasTurned = [&](const Part& part) {
        const Document* document = documents_.find(part.path);
        return document != nullptr && (edit.isUndone || document->isRedoAvailable()) && hasText(part, !edit.isUndone);
    };
    if (std::ranges::none_of(edit.parts, hasTurned))
        return;
    edit.isUndone = !edit.isUndone;
    for (const Part& part : edit.parts) {
        Document* document = documents_.find(part.path);
        if (hasText(part, !edit.isUndone) && edit.isUndone)
            document->undo();
        else if (hasText(part, !edit.isUndone))
            document->replaceText(part.after);
        if (document != nullptr && !hasText(part, edit.isUndone))
            requests_.inform(
                QObject::tr("%1 has been edited since the renaming, and is left as it is.").arg(document->name()));
    }
}

} // namespace tlastep
