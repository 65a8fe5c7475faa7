#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/model_arguments.h"
#include "app/cli/output.h"
#include "core/syntax/config.h"
#include "core/syntax/parser.h"

namespace tlastep::cli {
namespace {

class Parse : public Command {
public:
    Parse() : Command("parse", "Report the syntax, name and level errors of a file") {}

    void declare(Arguments& arguments) override {
        arguments.required("FILE", "", model_.spec, "A .tla or .cfg file");
        arguments.flag("--syntax-only", syntaxOnly_, "Load no other module, and look up no name");
        arguments.flag("--tree", tree_, "Print the syntax tree");
        model_.declareLibraries(arguments);
        arguments.flag("--json", json, "Print one JSON object");
    }

    int run() override {
        std::string tree;
        if (model_.specPath().extension() == ".cfg") {
            Diagnostics diagnostics;
            syntax::parseConfig(*readSource(model_.spec, Fault::Config), diagnostics);
            acceptOrReject(std::move(diagnostics));
        } else {
            if (!syntaxOnly_)
                model_.loadSpec();
            if (syntaxOnly_ || tree_)
                tree = parseAlone();
        }
        Json report = Json::object({{"result", "success"}, {"warnings", toJson(warningsSoFar())}});
        if (tree_)
            report.add("tree", tree);
        if (json)
            printJson(report);
        else
            printResult(tree);
        return status::success;
    }

private:
    /// Returns the tree, if it is wanted.
    std::string parseAlone() const {
        const auto source = readSource(model_.specPath(), Fault::Spec);
        const bool hasHeader = syntax::hasModuleHeader(*source);
        Diagnostics diagnostics;
        const syntax::ParsedFile file = (hasHeader ? syntax::parseModules : syntax::parseScratch)(*source, diagnostics);
        if (!hasHeader && diagnostics.empty() && file.modules.front().children.empty())
            throw Failure({source.get()}, Fault::Spec, "the file has no module, and nothing to define or evaluate");
        if (syntaxOnly_)
            acceptOrReject(std::move(diagnostics));
        std::string tree;
        for (const syntax::Syntax& module : file.modules)
            tree += tree_ ? syntax::printTree(module) : "";
        return tree;
    }

    ModelArguments model_;
    bool syntaxOnly_ = false;
    bool tree_ = false;
};

} // namespace

std::unique_ptr<Command> parseCommand() {
    return std::make_unique<Parse>();
}

} // namespace tlastep::cli
