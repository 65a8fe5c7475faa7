#include "ui/workbench/queries/followed_value.h"

#include "core/explore/diff.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/queries/path_values.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {

FollowedValue::FollowedValue(UiRequests& requests, Exploration& exploration, PathValues& pathValues)
    : requests_(requests), exploration_(exploration), pathValues_(pathValues) {
    connect(&exploration, &Exploration::modelChanged, this, [this] {
        // Its keys were values of the old model.
        followed_.reset();
        pathValues_.want(this, {});
        Q_EMIT followedChanged();
    });
    connect(&exploration, &Exploration::moved, this, [this] { pending_ = 0; });
    connect(&pathValues, &PathValues::changed, this, [this] {
        if (pending_ != 0)
            goToChange(std::exchange(pending_, 0));
    });
}

void FollowedValue::follow(ValueAddress address) {
    followed_ = std::move(address);
    Q_EMIT followedChanged();
}

Value FollowedValue::valueAt(NodeId node, const ValueAddress& address) const {
    if (address.isWatch) {
        const Reading* reading = pathValues_.at(address.root, node);
        return reading == nullptr ? Value() : explore::partAt(reading->value, address.keys);
    }
    const explore::Snapshot& snapshot = exploration_.tree()[node].snapshot;
    const auto& variables = snapshot.vocabulary->variables;
    const auto slot =
        static_cast<std::size_t>(std::find(variables.begin(), variables.end(), address.root) - variables.begin());
    return slot < variables.size() ? explore::partAt(snapshot.state[slot], address.keys) : Value();
}

void FollowedValue::goToChange(int direction) {
    if (!followed_) {
        Q_EMIT requests_.remark(QObject::tr("First click a value in the State or the Trace pane."));
        return;
    }
    pathValues_.want(this, followed_->isWatch ? std::vector{followed_->root} : std::vector<std::string>());
    if (followed_->isWatch && !pathValues_.isComplete()) {
        pending_ = direction;
        return;
    }
    const std::vector<NodeId>& line = exploration_.line();
    const auto here = static_cast<std::ptrdiff_t>(exploration_.node().level) - 1;
    for (auto index = std::max<std::ptrdiff_t>(here + direction, direction); index > 0 && index < std::ssize(line);
         index += direction) {
        const NodeId node = line[static_cast<std::size_t>(index)];
        if (followed_->isWatch && !exploration_.tree()[node].lost && pathValues_.at(followed_->root, node) == nullptr) {
            Q_EMIT requests_.remark(
                QObject::tr("%1 has not been evaluated along the whole path.").arg(qt(followed_->text)));
            return;
        }
        if (!exploration_.tree()[node].lost &&
            valueAt(node, *followed_) != valueAt(exploration_.tree()[node].parent, *followed_)) {
            exploration_.goTo(node);
            Q_EMIT requests_.remark(
                QObject::tr("%1 changes in state %2").arg(qt(followed_->text), QString::number(index + 1)));
            return;
        }
    }
    Q_EMIT requests_.remark(QObject::tr("%1 does not change %2 this state, on this path.")
                                .arg(qt(followed_->text), direction > 0 ? "after" : "before"));
}

} // namespace tlastep
