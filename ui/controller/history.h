// The value that was last pointed at, in whichever pane, and the steps of the current path at which it changes.
#pragma once

#include "ui/controller/observations.h"

namespace tlastep {

class Attention;
class Series;

class History : public QObject {
    Q_OBJECT

public:
    History(Attention& attention, Exploration& exploration, Series& series);

    void follow(ValueAddress address);
    const std::optional<ValueAddress>& followed() const { return followed_; }
    /// Goes to the next step at which the followed value changes, or with `direction` -1 to the previous one.
    void goToChange(int direction);
    /// No value where there is no such part, or the Series has not evaluated the watch there.
    Value valueAt(NodeId node, const ValueAddress& address) const;

Q_SIGNALS:
    void followedChanged();

private:
    Attention& attention_;
    Exploration& exploration_;
    Series& series_;
    std::optional<ValueAddress> followed_;
    /// A jump that waits for a watch to be evaluated along the path; 0 for none.
    int pending_ = 0;
};

} // namespace tlastep
