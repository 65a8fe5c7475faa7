// usage: save_exploration SPEC.tla FILE.tlastep
// Explores a spec three steps deep and saves the tree as the window does, on a system that has no window to do it.
#include "core/explore/stepper.h"
#include "core/platform/deep_thread.h"
#include "core/platform/process.h"
#include "core/saved/exploration.h"
#include "core/saved/stored_path.h"
#include "core/semantics/spec_extension.h"
#include "core/text/text_file.h"

using namespace tlastep;
namespace fs = std::filesystem;

namespace {

void addSteps(ExploredTree& tree, NodeId parent, explore::Stepper& stepper) {
    constexpr std::size_t deepest = 4;
    constexpr std::size_t widest = 3;
    for (explore::Step& step : stepper.nextSteps(widest)) {
        const NodeId node = tree.step(parent, std::move(step));
        if (tree[node].level < deepest) {
            stepper.goToState(tree[node].snapshot.state, tree[node].level);
            addSteps(tree, node, stepper);
        }
    }
}

void save(const fs::path& spec, const fs::path& file) {
    const fs::path config = fs::path(spec).replace_extension(".cfg");
    Diagnostics diagnostics;
    const auto loaded = Spec::load(spec, {}, diagnostics);
    semantics::throwFirstError(diagnostics);
    const auto model = Model::bind(loaded, {.config = Source::read(config)}, diagnostics);
    semantics::throwFirstError(diagnostics);

    const std::string stored = saved::storedPath(spec, file.parent_path());
    saved::SavedExploration exploration{.spec = stored,
                                        .root = stored,
                                        .config = saved::storedPath(config, file.parent_path()),
                                        .files = {{stored, Source::read(spec)->text()}},
                                        .tree = ExploredTree(explore::Vocabulary::of(model))};
    explore::Stepper stepper(model);
    addSteps(exploration.tree, ExploredTree::start, stepper);
    text::writeFileAtomically(file, saved::writeExploration(exploration));
}

} // namespace

int main(int count, char** arguments) {
    const std::vector<std::string> files = platform::programArguments(count, arguments);
    platform::runDeep([&] { save(fs::absolute(files.at(0)), fs::absolute(files.at(1))); });
}
