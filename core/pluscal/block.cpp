#include "core/pluscal/block.h"

#include "core/text/utf8.h"

namespace tlastep::pluscal {

Block& Block::operator+=(const Block& right) {
    if (lines_.empty())
        lines_.emplace_back();
    const std::string margin(right.isOneLine() ? 0 : end(), ' ');
    addMarks(right, {lines_.size() - 1, lines_.back().size()}, margin.size());
    for (const std::string& line : right.lines_)
        if (&line == right.lines_.data())
            lines_.back() += line;
        else
            lines_.push_back(margin + line);
    return *this;
}

void Block::addMarks(const Block& other, Point start, std::size_t margin) {
    const auto moved = [&](Point point) {
        return Point{start.line + point.line, point.byte + (point.line == 0 ? start.byte : margin)};
    };
    for (const Marked& each : other.marks_)
        marks_.push_back({each.mark, moved(each.begin), moved(each.end)});
}

Block Block::marked(const Mark& mark) && {
    if (!lines_.empty())
        marks_.push_back({mark,
                          {0, std::min(lines_[0].find_first_not_of(' '), lines_[0].size())},
                          {lines_.size() - 1, lines_.back().size()}});
    return std::move(*this);
}

Block Block::unmarked() && {
    marks_.clear();
    return std::move(*this);
}

Block& Block::addBelow(const Block& lower) {
    addMarks(lower, {lines_.size(), 0}, 0);
    lines_.insert(lines_.end(), lower.lines_.begin(), lower.lines_.end());
    return *this;
}

std::size_t Block::end() const {
    return lines_.empty() ? 0 : text::countCodePoints(lines_.back());
}

void Block::appendTo(std::string& text, std::vector<Piece>& pieces) const {
    std::vector<std::size_t> starts{text.size()};
    for (const std::string& line : lines_)
        starts.push_back((text.append(line, 0, line.find_last_not_of(' ') + 1) += '\n').size());
    const auto offsetOf = [&](Point point) {
        return static_cast<std::uint32_t>(std::min(starts[point.line] + point.byte, starts[point.line + 1] - 1));
    };
    for (const Marked& each : marks_)
        pieces.push_back({each.mark, offsetOf(each.begin), offsetOf(each.end)});
}

std::string Block::text() const {
    std::string whole;
    std::vector<Piece> unused;
    appendTo(whole, unused);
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
