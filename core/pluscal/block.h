// Lines of TLA+ that move as one. Bullets mean what they do by their columns, so text of several lines can only be put
// into other text whole.
#pragma once

#include <string>
#include <string_view>
#include <vector>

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

    /// The column after the last character.
    std::size_t end() const;
    bool isOneLine() const { return lines_.size() <= 1; }
    /// Every line ends with '\n'.
    std::string text() const;

private:
    std::vector<std::string> lines_;
};

/// One under the other, each after the bullet.
Block bulleted(const char* bullet, const std::vector<Block>& items);
/// With the separator between them, on as few lines as read well.
Block listed(const std::vector<Block>& items, const std::string& separator);

} // namespace tlastep::pluscal
