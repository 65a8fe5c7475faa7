// A saved exploration, the `.tlastep` file: the model, the text of its files, the tree, notes, watches and the current
// node, as versioned JSON. docs/explorations.md describes the format. Reading one evaluates nothing and opens no file.
#pragma once

#include "core/explore/explored_tree.h"
#include "core/model/form.h"
#include "core/story/corrections.h"
#include "core/value/store.h"

namespace tlastep::saved {

inline constexpr int explorationVersion = 2;

struct SavedExploration {
    struct File {
        std::string path;
        std::string text;
        /// The text is an edit that the file on disk does not have.
        bool unsaved = false;
        /// What the file on disk held when that edit was made, where that is known.
        std::optional<std::string> editOf;

        bool operator==(const File&) const = default;
    };

    /// Paths are relative to the saved file. With no `spec`, the tree is a trace that was only read.
    std::string spec;
    std::string root;
    std::string config;
    std::optional<model::FormConfig> form;
    /// What was entered in the model form and not applied.
    std::optional<model::ModelForm> draft;
    std::vector<File> files;

    ExploredTree tree;
    NodeId current = ExploredTree::start;
    std::vector<std::string> watches;
    story::Corrections corrections;
    /// Once read, where the tree's values live.
    std::shared_ptr<value::ValueStore> store;
};

/// Pruned nodes are left out, so ids may differ when it is read. Needs a DeepThread.
std::string writeExploration(const SavedExploration& exploration);

/// As the file has them.
std::string correctionsText(const story::Corrections& corrections);

/// Throws a Failure of kind Input or Limit, also for a newer version. Needs a DeepThread.
SavedExploration readExploration(const Source& source);

} // namespace tlastep::saved
