// Keeps rows where they were a step ago. Each row that has a Row::slot gets a seat of a fixed height, and holds it for
// as long as its key is listed. A seat that is left stays as a gap, so the rows below it do not move up.
// What follows a tab in a key only tells apart rows that are otherwise the same.
#pragma once

#include "ui/rows/row_model.h"

namespace tlastep {

class Seating {
public:
    /// Of the view, in characters and lines.
    struct Room {
        int columns = 0;
        int lines = 0;
    };

    /// The next rows are seated in their own order.
    void clear() { seats_.clear(); }
    /// The rows in their seats, and then those with no slot. Gaps of more than `mostBlank` lines in all are closed.
    Rows arrange(Rows rows, Room room, int mostBlank);

private:
    struct Seat {
        QString key;
        QString slot;
        int lines = 0;
        /// It has been a gap for a step, so no hand is still aiming at its last row.
        bool isFree = false;
    };
    struct Guest;

    /// For each seat, who has it now.
    std::vector<Guest*> assign(std::vector<Guest>& guests, int leastLines);

    std::vector<Seat> seats_;
};

} // namespace tlastep
