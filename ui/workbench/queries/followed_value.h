// The value that was last pointed at, in whichever pane, and the steps of the current path at which it changes.
#pragma once

#include "ui/workbench/queries/observations.h"

namespace tlastep {

class UiRequests;
class PathValues;

class FollowedValue : public QObject {
    Q_OBJECT

public:
    FollowedValue(UiRequests& requests, Exploration& exploration, PathValues& pathValues);

    void follow(ValueAddress address);
    const std::optional<ValueAddress>& followed() const { return followed_; }
    /// Goes to the next step at which the followed value changes, or with `direction` -1 to the previous one.
    void goToChange(int direction);
    /// No value where there is no such part, or the PathValues has not evaluated the watch there.
    Value valueAt(NodeId node, const ValueAddress& address) const;

Q_SIGNALS:
    void followedChanged();

private:
    UiRequests& requests_;
    Exploration& exploration_;
    PathValues& pathValues_;
    std::optional<ValueAddress> followed_;
    /// A jump that waits for a watch to be evaluated along the path; 0 for none.
    int pending_ = 0;
};

} // namespace tlastep
