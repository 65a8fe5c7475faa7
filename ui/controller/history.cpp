#include "ui/controller/history.h"

#include "core/explore/diff.h"
#include "ui/common/text.h"
#include "ui/controller/attention.h"
#include "ui/controller/exploration.h"
#include "ui/controller/series.h"

namespace tlastep {

History::History(Attention& attention, Exploration& exploration, Series& series)
    : attention_(attention), exploration_(exploration), series_(series) {
    connect(&exploration, &Exploration::modelChanged, this, [this] {
        // Its keys were values of the old model.
        followed_.reset();
        series_.want(this, {});
        Q_EMIT followedChanged();
    });
    connect(&exploration, &Exploration::moved, this, [this] { pending_ = 0; });
    connect(&series, &Series::changed, this, [this] {
        if (pending_ != 0)
            goToChange(std::exchange(pending_, 0));
    });
}

void History::follow(ValueAddress address) {
    followed_ = std::move(address);
    Q_EMIT followedChanged();
}

Value History::valueAt(NodeId node, const ValueAddress& address) const {
    if (address.isWatch) {
        const Reading* reading = series_.at(address.root, node);
        return reading == nullptr ? Value() : partAt(reading->value, address.keys);
    }
    const Snapshot& snapshot = exploration_.tree()[node].snapshot;
    const auto& variables = snapshot.vocabulary->variables;
    const auto slot =
        static_cast<std::size_t>(std::find(variables.begin(), variables.end(), address.root) - variables.begin());
    return slot < variables.size() ? partAt(snapshot.state[slot], address.keys) : Value();
}

void History::goToChange(int direction) {
    if (!followed_) {
        Q_EMIT attention_.remark("First click a value in the State or the Trace pane.");
        return;
    }
    series_.want(this, followed_->isWatch ? std::vector{followed_->root} : std::vector<std::string>());
    if (followed_->isWatch && !series_.isComplete()) {
        pending_ = direction;
        return;
    }
    const std::vector<NodeId>& line = exploration_.line();
    const auto here = static_cast<std::ptrdiff_t>(exploration_.node().level) - 1;
    for (auto index = std::max<std::ptrdiff_t>(here + direction, direction); index > 0 && index < std::ssize(line);
         index += direction) {
        const NodeId node = line[static_cast<std::size_t>(index)];
        if (followed_->isWatch && !exploration_.tree()[node].lost && series_.at(followed_->root, node) == nullptr) {
            Q_EMIT attention_.remark(qt(followed_->text) + " has not been evaluated along the whole path.");
            return;
        }
        if (!exploration_.tree()[node].lost &&
            valueAt(node, *followed_) != valueAt(exploration_.tree()[node].parent, *followed_)) {
            exploration_.goTo(node);
            Q_EMIT attention_.remark(qt(followed_->text) + QString(" changes in state %1").arg(index + 1));
            return;
        }
    }
    Q_EMIT attention_.remark(qt(followed_->text) + " does not change " + (direction > 0 ? "after" : "before") +
                             " this state, on this path.");
}

} // namespace tlastep
