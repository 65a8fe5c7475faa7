#include "app/cli/model_arguments.h"

#include "app/cli/output.h"

#include <algorithm>

namespace tlastep::cli {
namespace fs = std::filesystem;
namespace {

bool isFile(const fs::path& path) {
    std::error_code error;
    return fs::exists(path, error) && !fs::is_directory(path, error);
}

fs::path withDefaultExtension(const std::string& file, const char* extension) {
    return !isFile(file) && isFile(file + extension) ? file + extension : file;
}

std::string trimmed(const std::string& text) {
    const std::size_t begin = std::min(text.find_first_not_of(' '), text.size());
    return text.substr(begin, text.find_last_not_of(' ') + 1 - begin);
}

semantics::LoadOptions loadOptions(const ModelArguments& arguments) {
    for (const std::string& library : arguments.libraries)
        if (std::error_code error; !fs::is_directory(library, error))
            throw UsageError("--lib takes a folder, and there is none at " + library);
    return {.libraries = {arguments.libraries.begin(), arguments.libraries.end()},
            .encoding = chosenEncoding(),
            .supersedes = [always = arguments.translates](std::string_view) { return always; },
            .staleHint = "--translate runs the algorithm. `tlastep-cli translate` replaces the translation, with any "
                         "edits that were made to it by hand."};
}

model::ModelOptions modelOptions(const ModelArguments& arguments, bool json) {
    model::ModelOptions options{.invariants = arguments.invariants,
                                .constraints = arguments.constraints,
                                .strict = arguments.strict,
                                .allowWrites = arguments.allowWrites,
                                .checksDeadlock = !arguments.noDeadlock};
    for (const std::string& constant : arguments.constants) {
        const std::size_t equals = constant.find('=');
        if (equals == 0 || equals == std::string::npos)
            throw UsageError("--constant takes NAME=EXPR, not " + constant);
        options.constants.emplace_back(trimmed(constant.substr(0, equals)), constant.substr(equals + 1));
    }
    options.print = [json](const std::string& line) { (json ? printNotice : printResult)(line + '\n'); };
    options.notify = [](const std::string& line) { printNotice("note: " + line + '\n'); };
    return options;
}

std::shared_ptr<const Source> findConfig(const ModelArguments& arguments) {
    if (!arguments.config.empty())
        return readSource(withDefaultExtension(arguments.config, ".cfg"), Fault::Config);
    const fs::path beside = arguments.specPath().replace_extension(".cfg");
    return isFile(beside) ? readSource(beside, Fault::Config) : nullptr;
}

std::shared_ptr<const Model> bindOrReject(std::shared_ptr<const Spec> spec, model::ModelOptions options) {
    Diagnostics diagnostics;
    auto model = Model::bind(std::move(spec), std::move(options), diagnostics);
    acceptOrReject(std::move(diagnostics));
    return model;
}

} // namespace

void ModelArguments::declare(Arguments& arguments) {
    arguments.required("SPEC", "", spec, "The .tla file");
    declareConstants(arguments);
    declareEvaluation(arguments);
}

void ModelArguments::declareConstants(Arguments& arguments) {
    arguments.optional("--config", "FILE", config, "The model; by default the .cfg file of the spec's name");
    arguments.repeated("--constant", "NAME=EXPR", constants, "Give a constant a value, over the one in the .cfg file");
    arguments.flag("--translate", translates, "Run a PlusCal algorithm, and not its stale translation");
}

void ModelArguments::declareEvaluation(Arguments& arguments) {
    declareLibraries(arguments);
    arguments.flag("--strict", strict, "In the scratch dialect too, make comparing unlike types an error");
    arguments.flag("--allow-writes", allowWrites, "Let the spec write files");
}

void ModelArguments::declareLibraries(Arguments& arguments) {
    arguments.repeated("--lib", "DIR", libraries, "Look for modules in this folder too");
}

void ModelArguments::declareDeadlock(Arguments& arguments) {
    arguments.flag("--no-deadlock", noDeadlock, "Take a state with no successor for no error, as TLC's -deadlock does");
}

void ModelArguments::declareChecks(Arguments& arguments) {
    declareDeadlock(arguments);
    arguments.repeated("--invariant", "EXPR", invariants, "Check this in every state too");
    declareConstraints(arguments);
}

void ModelArguments::declareConstraints(Arguments& arguments) {
    arguments.repeated("--constraint", "EXPR", constraints,
                       "Go on only from the states, or by the steps, that satisfy this");
}

fs::path ModelArguments::specPath() const {
    return withDefaultExtension(spec, ".tla");
}

std::shared_ptr<const Spec> ModelArguments::loadSpec() const {
    if (specPath().extension() == ".cfg")
        throw UsageError("the spec is the .tla file; name a .cfg file with --config");
    Diagnostics diagnostics;
    auto loaded = Spec::load(specPath(), loadOptions(*this), diagnostics);
    for (Diagnostic& diagnostic : diagnostics)
        if (diagnostic.fault == Fault::Input)
            diagnostic.fault = Fault::Spec;
    for (const semantics::ModuleFile& file : loaded->files())
        warnOfEncoding(*file.source, diagnostics);
    acceptOrReject(std::move(diagnostics));
    return loaded;
}

std::shared_ptr<const Model> ModelArguments::load(bool json) const {
    return load(json, [](const Spec&, model::ModelOptions&) {});
}

std::shared_ptr<const Model> ModelArguments::load(bool json,
                                                  FunctionRef<void(const Spec&, model::ModelOptions&)> amend) const {
    model::ModelOptions options = modelOptions(*this, json);
    auto loaded = loadSpec();
    options.config = findConfig(*this);
    amend(*loaded, options);
    return bindOrReject(std::move(loaded), std::move(options));
}

std::shared_ptr<const Model> ModelArguments::loadForConsole() const {
    return load(false, [](const Spec&, model::ModelOptions& options) { options.allowOpenConstants = true; });
}

std::shared_ptr<const Model> ModelArguments::loadScratch(const std::vector<std::string>& extends, bool json) const {
    std::vector<std::string> modules;
    for (const std::string& list : extends) {
        for (std::size_t begin = 0, end = 0; begin <= list.size(); begin = end + 1) {
            end = std::min(list.find(',', begin), list.size());
            if (std::string name = trimmed(list.substr(begin, end - begin)); !name.empty())
                modules.push_back(std::move(name));
        }
    }
    Diagnostics diagnostics;
    auto scratch = Spec::scratch(modules, loadOptions(*this), diagnostics);
    for (const semantics::ModuleFile& file : scratch->files())
        warnOfEncoding(*file.source, diagnostics);
    acceptOrReject(std::move(diagnostics));
    model::ModelOptions options = modelOptions(*this, json);
    options.allowOpenConstants = true;
    return bindOrReject(std::move(scratch), std::move(options));
}

} // namespace tlastep::cli
