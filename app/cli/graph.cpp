#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/output.h"
#include "app/cli/search_report.h"
#include "core/render/dot.h"

namespace tlastep::cli {
namespace {

class Graph : public Command {
public:
    Graph() : Command("graph", "Write the graph of the reachable states") {}

    void declare(Arguments& arguments) override {
        model_.declare(arguments);
        arguments.choice("--format", {"dot", "svg", "png"}, format_, "By default dot; the others need Graphviz");
        arguments.number("--max-states", maxNodes_, "Stop at this many nodes; by default " + std::to_string(maxNodes_));
        arguments.optional("--collapse", "EXPR", options_.collapseBy,
                           "Make one node of the states where this has one value");
        arguments.flag("--no-self-loops", hideSelfLoops_, "Leave out the steps from a node to itself");
        arguments.optional("-o,--output", "FILE", output_, "Write to this file, not to standard output");
    }

    int run() override {
        // As with JSON, what the spec prints must stay out of the result.
        const auto model = model_.load(true);
        options_.maxNodes = maxNodes_;
        SearchReport::attach(options_, false);
        check::StateGraph graph = check::reachableGraph(*model, options_);
        if (hideSelfLoops_)
            std::erase_if(graph.edges, [](const check::StateGraph::Edge& edge) { return edge.from == edge.to; });
        const std::string dot = render::toDot(render::labelStateGraph(graph, model->variables()));
        std::vector<std::string> warnings;
        writeResult(output_, format_ == "dot"
                                 ? dot
                                 : render::runGraphviz(
                                       dot, format_, graph.wasStopped ? std::stop_token() : options_.stop, &warnings));
        for (const std::string& warning : warnings)
            printDiagnostics({{.severity = Severity::Warning, .message = "Graphviz says: " + warning}});
        if (graph.wasStopped || graph.limit) {
            printNotice("warning: the graph has only the first " + counted(graph.statesVisited, "state") + "\n");
            if (graph.limit)
                throw Failure(*graph.limit);
            throw base::Stopped();
        }
        if (graph.truncated)
            printNotice("warning: the graph is cut off at " + counted(graph.nodes.size(), "node") +
                        "; --max-states raises the limit, and --collapse makes the graph smaller\n");
        return status::success;
    }

private:
    ModelArguments model_;
    check::GraphOptions options_;
    std::uint64_t maxNodes_ = options_.maxNodes;
    std::string format_ = "dot";
    std::string output_;
    bool hideSelfLoops_ = false;
};

} // namespace

std::unique_ptr<Command> graphCommand() {
    return std::make_unique<Graph>();
}

} // namespace tlastep::cli
