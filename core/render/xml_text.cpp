#include "core/render/xml_text.h"

#include <fmt/core.h>

namespace tlastep::render {

std::string xmlText(std::string_view text) {
    std::string escaped;
    for (const char character : text) {
        if (character == '<' || character == '>' || character == '&' || character == '"')
            escaped += fmt::format("&#{};", static_cast<int>(character));
        else
            escaped += static_cast<unsigned char>(character) < ' ' ? ' ' : character;
    }
    return escaped;
}

} // namespace tlastep::render
