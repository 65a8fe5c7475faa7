#include "ui/workbench/files/spec_copy.h"

#include "core/ide/module_names.h"
#include "core/render/picture_file.h"
#include "core/semantics/suggestions.h"
#include "core/syntax/lexer.h"
#include "core/text/text_file.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/text.h"

#include <QDir>

namespace tlastep {
namespace {

using Moves = std::vector<std::pair<std::filesystem::path, std::filesystem::path>>;

[[noreturn]] void refuseName(const QString& reason) {
    throw Failure(Fault::Input, reason.toStdString());
}

/// Those that are named after the spec, the spec first.
Moves namesakesOf(const ModelChoice& old, const std::filesystem::path& path) {
    const std::string name = path.stem().string();
    const auto beside = [](std::filesystem::path file, const std::string& other) {
        return file.replace_filename(other);
    };
    const bool hasOwnRoot = !old.files.root.empty() && old.files.root != old.spec;
    const std::string root = hasOwnRoot ? "MC" + name : name;
    Moves moves{{old.spec, path},
                {beside(old.spec, render::pictureFileName(old.spec.stem().string())),
                 beside(path, render::pictureFileName(name))}};
    if (hasOwnRoot)
        moves.emplace_back(old.files.root, beside(path, root + ".tla"));
    if (!old.files.config.empty())
        moves.emplace_back(old.files.config, beside(path, root + ".cfg"));
    return moves;
}

} // namespace

QString faultOfSpecName(const std::filesystem::path& path) {
    if (!syntax::isIdentifier(path.stem().string()) || path.extension() != ".tla")
        return QObject::tr("A spec's file is named after its module: letters, digits and _ only, and then .tla.");
    if (semantics::isStandardModule(path.stem().string()))
        return QObject::tr("%1 is the name of a standard module.").arg(pathText(path.stem()));
    return {};
}

SpecCopy::SpecCopy(Documents& documents, Project& project, const std::filesystem::path& path)
    : documents_(documents), project_(project), choice_(project.choice()) {
    if (const QString fault = faultOfSpecName(path); !fault.isEmpty())
        refuseName(fault);
    Moves moves = namesakesOf(choice_, path);
    const auto bring = [&](const std::filesystem::path& module) {
        if (std::ranges::count(moves, module, &Moves::value_type::first) > 0)
            return;
        if (std::ranges::any_of(moves, [&](const auto& move) { return move.second.filename() == module.filename(); }))
            refuseName(QObject::tr("The spec uses another module named %1.").arg(pathText(module.stem())));
        if (module.parent_path() == choice_.spec.parent_path() && module.parent_path() != path.parent_path())
            moves.emplace_back(module, path.parent_path() / module.filename());
    };
    for (const auto& document : documents.all())
        if (!document->isConfig())
            bring(document->path());
    // A picture's modules are in no editor. The list grows as it is read.
    for (std::size_t next = 0; next < moves.size();) {
        const std::filesystem::path user = moves[next++].first;
        const std::string text = textOf(user).value_or("");
        for (const std::string_view name : ide::modulesNamedIn(text, user.extension() == ".cfg"))
            if (const auto module = user.parent_path() / (std::string(name) + ".tla");
                QFileInfo(pathText(module)).isFile())
                bring(module);
    }
    std::map<std::string, std::string, std::less<>> names;
    for (const auto& [from, to] : moves)
        if (from.extension() == ".tla")
            names[from.stem().string()] = to.stem().string();
    for (const auto& [from, to] : moves)
        if (const std::optional<std::string> text = textOf(from))
            files_.push_back({from, to, ide::withModulesRenamed(*text, names, from.extension() == ".cfg")});
    if (files_.empty() || files_.front().to != path)
        refuseName(QObject::tr("The spec has not been read yet."));
    for (std::filesystem::path* chosen : {&choice_.spec, &choice_.files.root, &choice_.files.config})
        if (const auto move = std::ranges::find(moves, *chosen, &Moves::value_type::first); move != moves.end())
            *chosen = move->second;
}

std::optional<std::string> SpecCopy::textOf(const std::filesystem::path& path) const {
    if (const Document* open = documents_.find(path))
        return open->text();
    return QFileInfo(pathText(path)).isFile() ? std::optional(Source::read(path, project_.encoding())->text())
                                              : std::nullopt;
}

QStringList SpecCopy::addDataFiles(const std::map<std::string, std::filesystem::path>& files) {
    QStringList outside;
    for (const auto& [name, found] : files) {
        const std::filesystem::path relative = std::filesystem::path(name).lexically_normal();
        const std::filesystem::path to = (choice_.spec.parent_path() / relative).lexically_normal();
        if (to == pathOf(pathText(found)) || !QFileInfo(pathText(found)).isFile())
            continue;
        if (*relative.begin() == "..")
            outside += qt(name);
        else
            data_.push_back({found, to, text::readFileBytes(found)});
    }
    return outside;
}

QStringList SpecCopy::filesInTheWay() const {
    QStringList names;
    for (const File& file : files_)
        if (file.to != choice_.spec && textOf(file.to).value_or(file.text) != file.text)
            names += pathText(file.to.filename());
    for (const File& file : data_)
        if (QFileInfo::exists(pathText(file.to)) && text::readFileBytes(file.to) != file.text)
            names += pathText(file.to.filename());
    return names;
}

QStringList SpecCopy::writeAndOpen() {
    QStringList written;
    for (const File& file : files_) {
        text::writeFileAtomically(file.to, file.text);
        written += pathText(file.to.filename());
    }
    for (const File& file : data_) {
        QDir().mkpath(pathText(file.to.parent_path()));
        text::writeFileAtomically(file.to, file.text);
        written += pathText(file.to.filename());
    }
    const auto isSuperseded = [this](const Document& document) {
        return std::ranges::any_of(
            files_, [&](const File& file) { return file.from == document.path() || file.to == document.path(); });
    };
    for (const auto& document : documents_.all())
        if (isSuperseded(*document))
            document->setModified(false);
    documents_.closeIf(isSuperseded);
    project_.open(choice_);
    return written;
}

} // namespace tlastep
