// Lines of TLA+ that move as one. Bullets mean what they do by their columns, so text of several lines can only be put
// into other text whole.
#pragma once

#include "core/pluscal/mark.h"

namespace tlastep::pluscal {

class Block {
public:
    Block() = default;
    Block(std::string line) : lines_{std::move(line)} {}
    Block(const char* line) : lines_{line} {}

    /// Continues the last line. The later lines of `right` keep their place under its first.
    Block& operator+=(const Block& right);
    friend Block operator+(Block left, const Block& right) { return std::move(left += right); }
    /// Goes on at the left edge, on a new line.
    Block& addBelow(const Block& lower);

    /// The same lines, all under this mark.
    Block marked(const Mark& mark) &&;
    Block unmarked() &&;

    /// The column after the last character.
    std::size_t end() const;
    bool isOneLine() const { return lines_.size() <= 1; }
    /// Every line ends with '\n'.
    void appendTo(std::string& text, std::vector<Piece>& pieces) const;
    std::string text() const;

private:
    struct Point {
        std::size_t line = 0;
        std::size_t byte = 0;
    };
    struct Marked {
        Mark mark;
        Point begin;
        Point end;
    };

    /// Takes over those of a block whose first line has come to `start`, and whose others have moved by `margin`.
    void addMarks(const Block& other, Point start, std::size_t margin);

    std::vector<std::string> lines_;
    /// Each after those that it holds.
    std::vector<Marked> marks_;
};

/// One under the other, each after the bullet.
Block bulleted(const char* bullet, const std::vector<Block>& items);
/// With the separator between them, on as few lines as read well.
Block listed(const std::vector<Block>& items, const std::string& separator);

} // namespace tlastep::pluscal
