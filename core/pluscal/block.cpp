#include "core/pluscal/block.h"

#include "core/text/utf8.h"

namespace tlastep::pluscal {

Block& Block::operator+=(const Block& right) {
    if (lines_.empty())
        lines_.emplace_back();
    const std::string margin(right.isOneLine() ? 0 : end(), ' ');
    for (const std::string& line : right.lines_)
        if (&line == right.lines_.data())
            lines_.back() += line;
        else
            lines_.push_back(margin + line);
    return *this;
}

Block& Block::addBelow(const Block& lower) {
    lines_.insert(lines_.end(), lower.lines_.begin(), lower.lines_.end());
    return *this;
}

std::size_t Block::end() const {
    return lines_.empty() ? 0 : text::countCodePoints(lines_.back());
}

std::string Block::text() const {
    std::string whole;
    for (const std::string& line : lines_)
        whole.append(line, 0, line.find_last_not_of(' ') + 1) += '\n';
    return whole;
}

Block bulleted(const char* bullet, const std::vector<Block>& items) {
    Block list;
    for (const Block& item : items)
        list.addBelow(Block(bullet) + " " + item);
    return list;
}

Block listed(const std::vector<Block>& items, const std::string& separator) {
    constexpr std::size_t width = 64;
    Block list;
    for (const Block& item : items) {
        if (&item != items.data()) {
            list += separator;
            if (list.end() + item.end() > width || !item.isOneLine())
                list.addBelow("");
        }
        list += item;
    }
    return list;
}

} // namespace tlastep::pluscal
