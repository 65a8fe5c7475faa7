#include "ui/workbench/files/form_files.h"

#include "core/model/form_module.h"
#include "core/syntax/lexer.h"
#include "core/text/text_file.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/text.h"

#include <QFileInfo>

namespace tlastep {
namespace {

std::filesystem::path namesakeOf(std::filesystem::path file, const char* extension) {
    return file.replace_extension(extension);
}

} // namespace

FormFiles::FormFiles(Documents& documents, const Spec& spec, const model::ModelForm& form)
    : documents_(documents), spec_(spec), form_(form), root_(spec.files().front().source->path()),
      expressions_(model::configOf(form, spec).expressions) {}

bool FormFiles::exists(const std::filesystem::path& file) const {
    return QFileInfo::exists(pathText(file)) || documents_.find(file) != nullptr;
}

QString FormFiles::obstacleTo(const std::filesystem::path& module) const {
    if (module.parent_path() != root_.parent_path())
        return QObject::tr("that must be in the spec's folder");
    if (!syntax::isIdentifier(module.stem().string()))
        return QObject::tr("a module's name has only letters, digits and _");
    if (module == root_) {
        const auto fits = [&](const auto& given) { return model::rootIsModelFor(spec_, given.first); };
        return model::rootIsModelFor(spec_, {}) && std::ranges::all_of(expressions_, fits)
                   ? ""
                   : QObject::tr("%1 is the spec itself").arg(pathText(module.filename()));
    }
    if (std::ranges::count(spec_.files(), module.stem().string(), &semantics::ModuleFile::module) > 0)
        return QObject::tr("the spec uses a module of that name");
    try {
        if (!exists(module) ||
            (documents_.find(module) == nullptr && model::isFormModule(Source::read(module)->text(), spec_.name())))
            return {};
    } catch (const Failure&) {
        return QObject::tr("%1 cannot be read").arg(pathText(module.filename()));
    }
    return QObject::tr("%1 has text that would be lost").arg(pathText(module.filename()));
}

std::filesystem::path FormFiles::suggestedConfig() const {
    if (!needsModule() || obstacleTo(root_).isEmpty())
        return namesakeOf(root_, ".cfg");
    for (std::string name = "MC" + spec_.name();; name.insert(0, "MC")) {
        const std::filesystem::path module = root_.parent_path() / (name + ".tla");
        if (exists(module) ? obstacleTo(module).isEmpty() : !exists(namesakeOf(module, ".cfg")))
            return namesakeOf(module, ".cfg");
    }
}

void FormFiles::editRoot(const std::string& text) const {
    Document* root = documents_.find(root_);
    if (root == nullptr || root->text() != spec_.files().front().source->text())
        throw Failure(
            Fault::Spec,
            QObject::tr("%1 has an error, or is still being read.").arg(pathText(root_.filename())).toStdString());
    root->replaceText(text);
    if (root->isUnsaved() && !documents_.save(*root))
        throw Failure(Fault::Input,
                      QObject::tr("%1 could not be saved.").arg(pathText(root_.filename())).toStdString());
}

model::ModelFiles FormFiles::write(std::filesystem::path config) const {
    // The spec's own name may give way to the usual one, as long as neither replaces a file.
    if (config == namesakeOf(root_, ".cfg") && !exists(config) && !exists(suggestedConfig()))
        config = suggestedConfig();
    model::ModelFiles files{!needsModule() ? root_ : namesakeOf(config, ".tla"), config};
    if (const QString obstacle = needsModule() ? obstacleTo(files.root) : ""; !obstacle.isEmpty())
        throw Failure(Fault::Config,
                      QObject::tr("%1 needs a module named as %2 is, but %3. Save it as %4 beside the spec, say.")
                          .arg(expressions_.empty()
                                   ? QObject::tr("This model")
                                   : QObject::tr("The value of %1").arg(qt(expressions_.front().first)),
                               pathText(config.filename()), obstacle, pathText(suggestedConfig().filename()))
                          .toStdString());

    const auto replaced = QFileInfo(pathText(config)).isFile() ? Source::read(config) : nullptr;
    const model::TlcModel model =
        model::tlcModelOf(form_, spec_, files.root == root_ ? spec_.name() : config.stem().string(), replaced.get());
    if (files.root != root_)
        text::writeFileAtomically(files.root, model.module);
    else if (!model.module.empty())
        editRoot(model.module);
    text::writeFileAtomically(config, model.config);
    documents_.loadFromDisk(config);
    return files;
}

} // namespace tlastep
