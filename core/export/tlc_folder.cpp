#include "core/export/tlc_folder.h"

#include "core/export/owned_folder.h"
#include "core/export/tlc_model.h"
#include "core/model/compiled_model.h"
#include "core/platform/phrase.h"
#include "core/text/text_file.h"

#include <fmt/format.h>

#include <algorithm>

namespace tlastep::exports {
namespace fs = std::filesystem;
namespace {

class FolderWriter {
public:
    FolderWriter(const Model& model, fs::path folder, const TlcFolderOptions& options)
        : model_(model), options_(options), folder_(std::move(folder)),
          needs_(needsOf(model, options, options.searchSeconds)), text_(tlcTextOf(model, options.start, needs_)),
          inner_(innerFolder()), result_{.runFolder = inner_.empty() ? folder_ : folder_ / inner_,
                                         .moduleFile = text_.name + ".tla",
                                         .configFile = text_.name + ".cfg"} {}

    TlcFolder write() {
        addModules();
        addData();
        addCommands();
        tellOfStart();
        // The first release kept no list of what it wrote.
        std::error_code ignored;
        fillFolder(folder_, contents_,
                   folder_.extension() == ".tlc" && fs::exists(folder_ / result_.configFile, ignored));
        for (const fs::path& passed : passedFolders_)
            makeFolder(folder_ / passed);
        readBack();
        return std::move(result_);
    }

private:
    /// As much of the spec's own path as its data files climb, so that `../data/rows.csv` stays inside the folder.
    fs::path innerFolder() const {
        std::ptrdiff_t climb = 0;
        for (const auto& [name, found] : needs_.files) {
            const fs::path normal = fs::path(name).lexically_normal();
            climb = std::max(climb, std::count(normal.begin(), normal.end(), ".."));
        }
        fs::path inner;
        for (fs::path above =
                 fs::absolute(model_.spec().files().front().source->path()).lexically_normal().parent_path();
             climb > 0; --climb, above = above.parent_path()) {
            const fs::path name = above.has_filename() ? above.filename() : "spec";
            inner = inner.empty() ? name : name / inner;
        }
        return inner;
    }

    void addModules() {
        for (const semantics::ModuleFile& file : model_.spec().files()) {
            const fs::path source = file.source->path();
            std::error_code ignored;
            if (!file.builtIn && (fs::equivalent(fs::absolute(source).parent_path(), folder_, ignored) ||
                                  fs::equivalent(fs::absolute(source).parent_path(), result_.runFolder, ignored)))
                throw Failure(
                    Fault::Input,
                    phrase("this folder holds the spec itself; choose another, so that nothing is overwritten"));
            // A file of a built-in module's name would take its place.
            contents_[inner_ / source.filename()] = file.builtIn ? std::nullopt : std::optional(file.parsed().text());
        }
        for (const auto& [file, text] : text_.modules)
            contents_[inner_ / file] = text;
        contents_[inner_ / result_.configFile] = text_.config;
    }

    void addData() {
        std::vector<std::string> copied;
        for (const auto& [name, found] : needs_.files) {
            std::error_code ignored;
            const bool exists = fs::is_regular_file(found, ignored);
            const auto bytes = exists ? std::optional(text::readFileBytes(found)) : std::nullopt;
            if (bytes && text::decodeText(*bytes).format.encoding != text::Encoding::Utf8)
                result_.doubts.push_back(phrase("{} is not plain UTF-8, so TLC may read other text from it.", name));
            if (!exists)
                result_.notes.push_back(phrase("The spec reads {}, and there is no such file.", name));
            if (fs::path(name).is_absolute()) {
                result_.notes.push_back(
                    phrase("{} is named by its whole path, so it is not copied. Another machine needs it at that path.",
                           name));
                continue;
            }
            contents_.emplace((inner_ / name).lexically_normal(), bytes);
            if (!exists)
                continue;
            copied.push_back(name);
            // `logs/../rows.csv` opens only if there is a `logs`.
            fs::path passed = inner_;
            for (const fs::path& part : fs::path(name).parent_path())
                passedFolders_.push_back(passed = (passed / part).lexically_normal());
        }
        constexpr std::size_t mostNamed = 10;
        if (!copied.empty())
            result_.notes.push_back(copied.size() > mostNamed
                                        ? phrase("{} data files are copied.", copied.size())
                                        : phrase("Data files copied: {}.", fmt::join(copied, ", ")));
        if (!needs_.files.empty() || !needs_.knowsAllFiles)
            result_.distributedNotes.emplace_back(
                phrase("A worker reads data files itself, so start each in a copy of the folder."));
        if (!needs_.knowsAllFiles)
            result_.doubts.emplace_back(
                phrase("The spec builds the names of data files as it runs, and a short search could not find them "
                       "all. TLC takes a CSV file that is missing for an empty one: copy any others into the folder."));
        if (needs_.readsEnvironment)
            result_.notes.emplace_back(phrase("The spec reads the environment. Run TLC passes on tlastep's own; a run "
                                              "from elsewhere needs the same variables."));
        if (needs_.runsPrograms)
            result_.doubts.emplace_back(phrase(
                "The spec can run programs, which tlastep refuses and TLC does. Nothing that they need is copied."));
    }

    void addCommands() {
        static const std::set<std::string> inEveryTlc = {"Naturals",  "Integers",  "Reals", "RealTime",
                                                         "Sequences", "Bags",      "TLC",   "Randomization",
                                                         "Toolbox",   "FiniteSets"};
        std::vector<std::string> lacking;
        std::vector<std::string> newer;
        for (const semantics::ModuleFile& file : model_.spec().files())
            if (file.builtIn && !inEveryTlc.contains(file.module))
                (file.module == "Json" || file.module == "TLCExt" ? newer : lacking).push_back(file.module);
        if (!lacking.empty())
            result_.notes.push_back(phrase(
                "TLC itself lacks {}. They come with the community modules, Apalache, or the proof system's library.",
                fmt::join(lacking, ", ")));

        std::string serverConfig = result_.configFile;
        if (text_.olderConfig != text_.config)
            contents_[inner_ / (serverConfig = text_.name + "Distributed.cfg")] = text_.olderConfig;
        const std::string java = fmt::format("java -XX:+UseParallelGC -cp tla2tools.jar{}",
                                             lacking.empty() ? "" : ":CommunityModules-deps.jar");
        result_.arguments = {"-config", result_.configFile, "-workers", "auto", result_.moduleFile};
        result_.localCommand = fmt::format("{} tlc2.TLC {}", java, fmt::join(result_.arguments, " "));
        result_.serverCommand = fmt::format("{} tlc2.tool.distributed.TLCServer {}-config {} {}", java,
                                            model_.checksDeadlock() ? "" : "-deadlock ", serverConfig, text_.name);
        result_.workerCommand = java + " tlc2.tool.distributed.TLCWorker SERVER_HOST";

        const model::CompiledModel& compiled = model_.compiled();
        const auto tell = [this](bool applies, std::string note) {
            if (applies)
                result_.distributedNotes.push_back(std::move(note));
        };
        tell(true, phrase("Use TLC 1.7.4, with which these commands work. The server listens on every interface, and "
                          "asks for no password."));
        tell(!newer.empty(), phrase("TLC 1.7.4 lacks {}.", fmt::join(newer, translated(" and "))));
        tell(!model_.checksDeadlock(), phrase("The server ignores CHECK_DEADLOCK FALSE, so it is given -deadlock."));
        tell(!compiled.postconditions.empty(),
             phrase("It ignores POSTCONDITION: only a run on one machine checks that."));
        tell(!compiled.config.possible.empty(), phrase("It does not check _POSSIBLE."));
        tell(!compiled.temporalProperties.empty(), phrase("It checks no liveness property."));
        tell(!compiled.assumptions.empty(), phrase("It does not check the assumptions."));
    }

    void tellOfStart() {
        if (!options_.start || options_.startLevel == 1)
            return;
        if (needs_.words.contains("level") && model_.spec().extends("TLC"))
            result_.doubts.push_back(phrase(
                "TLCGet(\"level\") is 1 for TLC in the state that it starts from, and {} here.", options_.startLevel));
        for (const model::Condition& condition : model_.compiled().conditions)
            if (condition.kind == model::ConditionKind::InitialProperty)
                result_.notes.push_back(
                    phrase("TLC takes this state for an initial one, so it may report {} as violated at once.",
                           condition.name));
    }

    /// A start is put in by cutting and pasting text, so the result is compared with the model.
    void readBack() const {
        if (!options_.start)
            return;
        Diagnostics diagnostics;
        const auto spec = Spec::load(result_.runFolder / result_.moduleFile, {}, diagnostics);
        const auto written =
            spec->valid() ? Model::bind(spec, {Source::read(result_.runFolder / result_.configFile)}, diagnostics)
                          : nullptr;
        if (written && written->compiled().fairness.size() == model_.compiled().fairness.size()) {
            explore::Stepper stepper(written);
            stepper.setStopToken(options_.stop);
            bool starts = false;
            stepper.forEachNextState([&](const explore::Step&) { return !(starts = true); });
            if (starts)
                return;
        }
        // What is there must not be run by hand either.
        fillFolder(folder_, {}, false);
        const auto error = std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
        throw Failure(Fault::Input, phrase("TLC cannot start from this state, because the rest of the specification "
                                           "cannot be written apart from its initial predicate{}",
                                           error == diagnostics.end() ? "" : ": " + error->message));
    }

    const Model& model_;
    const TlcFolderOptions& options_;
    fs::path folder_;
    ModelNeeds needs_;
    TlcModelText text_;
    fs::path inner_;
    TlcFolder result_;
    FolderContents contents_;
    std::vector<fs::path> passedFolders_;
};

} // namespace

TlcFolder writeTlcFolder(const Model& model, const fs::path& folder, const TlcFolderOptions& options) {
    if (model.spec().isScratch())
        throw Failure(
            Fault::Input,
            phrase("TLC reads only modules: begin the file with `---- MODULE Name ----` and end it with `====`"));
    return FolderWriter(model, folder, options).write();
}

} // namespace tlastep::exports
