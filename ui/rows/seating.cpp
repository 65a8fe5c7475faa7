#include "ui/rows/seating.h"

#include <QHash>

namespace tlastep {

struct Seating::Guest {
    Guest(Row whole, int width) : row(std::move(whole)), line(row.line()), columns(width) {}

    int wantedLines() const { return static_cast<int>(wrapLine(line, columns, row.maxLines).size()); }

    /// What names a row is never cut off, nor is an error.
    int leastLines() const {
        if (row.maxLines == Row::allLines)
            return wantedLines();
        Line name(line.begin(), std::ranges::find_if(line, &Fragment::startsGroup));
        name.push_back({"…"});
        return static_cast<int>(wrapLine(name, columns, row.maxLines).size());
    }

    Row inSeatOf(int lines) && {
        if (!row.toolTip)
            row.toolTip = [line = line, columns = columns, lines] {
                return std::ssize(wrapLine(line, columns, lines + 1)) > lines ? plainText(line) : QString();
            };
        row.line = [line = std::move(line)] { return line; };
        row.maxLines = row.fixedLines = lines;
        return std::move(row);
    }

    Row row;
    Line line;
    int columns;
    bool isSeated = false;
};

std::vector<Seating::Guest*> Seating::assign(std::vector<Guest>& guests, int leastLines) {
    std::vector<Guest*> taken(seats_.size());
    const auto offer = [&](std::size_t seat, Guest& guest, int least) {
        // The last seat may grow, since no other is below it.
        if (taken[seat] == nullptr && (least <= seats_[seat].lines || seat + 1 == seats_.size())) {
            taken[seat] = &guest;
            guest.isSeated = true;
        }
    };
    for (const bool isExact : {true, false}) {
        const auto keyOf = [isExact](const QString& key) { return isExact ? key : key.left(key.indexOf('\t')); };
        QHash<QString, std::size_t> byKey;
        for (std::size_t seat = 0; seat < seats_.size(); ++seat)
            if (!seats_[seat].isFree && taken[seat] == nullptr)
                byKey.insert(keyOf(seats_[seat].key), seat);
        for (Guest& guest : guests)
            if (const auto own = byKey.constFind(keyOf(guest.row.key)); own != byKey.cend() && !guest.isSeated)
                offer(*own, guest, guest.leastLines());
    }
    for (const bool ofOwnSlot : {true, false}) {
        for (Guest& guest : guests) {
            const int least = guest.isSeated || seats_.empty() ? 0 : guest.leastLines();
            for (std::size_t seat = 0; seat < seats_.size() && !guest.isSeated; ++seat)
                if (ofOwnSlot ? seats_[seat].slot == guest.row.slot : seats_[seat].isFree)
                    offer(seat, guest, least);
        }
    }
    if (!taken.empty() && taken.back() != nullptr)
        seats_.back().lines = std::max(seats_.back().lines, taken.back()->wantedLines());
    for (Guest& guest : guests) {
        if (!guest.isSeated) {
            seats_.push_back({.lines = std::max(guest.wantedLines(), leastLines)});
            taken.push_back(&guest);
        }
    }
    return taken;
}

Rows Seating::arrange(Rows rows, Room room, int mostBlank) {
    std::vector<Guest> guests;
    Rows standing;
    for (Row& row : rows) {
        if (row.slot.isEmpty())
            standing.push_back(std::move(row));
        else
            guests.emplace_back(std::move(row), room.columns);
    }
    // A second line is for what the row will say later, if the pane can spare it.
    const int leastLines = 2 * std::ssize(guests) <= room.lines ? 2 : 1;
    std::vector<Guest*> taken = assign(guests, leastLines);
    while (!taken.empty() && taken.back() == nullptr)
        taken.pop_back();
    seats_.resize(taken.size());

    int blank = 0;
    for (std::size_t seat = 0; seat < seats_.size(); ++seat)
        blank += taken[seat] == nullptr ? seats_[seat].lines : 0;
    if (blank > mostBlank) {
        clear();
        for (Guest& guest : guests)
            guest.isSeated = false;
        taken = assign(guests, leastLines);
    }

    Rows arranged;
    for (std::size_t index = 0; index < seats_.size(); ++index) {
        Seat& seat = seats_[index];
        if (Guest* guest = taken[index]) {
            seat = {guest->row.key, guest->row.slot, seat.lines};
            arranged.push_back(std::move(*guest).inSeatOf(seat.lines));
        } else {
            seat.isFree = true;
            arranged.push_back({.line = [] { return Line(); }, .fixedLines = seat.lines, .isGap = true});
        }
        // The keyboard stays with the seat.
        arranged.back().key = "(seat) " + QString::number(index);
    }
    std::ranges::move(standing, std::back_inserter(arranged));
    return arranged;
}

} // namespace tlastep
