#include "core/render/picture_steps.h"

namespace tlastep::render {
namespace {

bool fitsPattern(std::string_view pattern, std::string_view text) {
    std::size_t star = pattern.find('*');
    if (star == std::string_view::npos)
        return pattern == text;
    if (!text.starts_with(pattern.substr(0, star)))
        return false;
    text.remove_prefix(star);
    pattern.remove_prefix(star + 1);
    while ((star = pattern.find('*')) != std::string_view::npos) {
        const std::size_t found = text.find(pattern.substr(0, star));
        if (found == std::string_view::npos)
            return false;
        text.remove_prefix(found + star);
        pattern.remove_prefix(star + 1);
    }
    return text.ends_with(pattern);
}

} // namespace

bool namesStep(std::string_view pattern, const explore::Step& step) {
    return fitsPattern(pattern, step.title()) || fitsPattern(pattern, step.label);
}

} // namespace tlastep::render
