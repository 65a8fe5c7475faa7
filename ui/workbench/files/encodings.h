// Telling of a file's encoding where it is a guess, and changing one's mind about it.
#pragma once

#include "core/text/source.h"
#include "ui/workbench/notice.h"

namespace tlastep {

class UiRequests;

/// `Windows-1251 (Cyrillic)`
QString encodingLabel(text::Encoding encoding);

/// A sentence, if the encoding is a guess or some bytes do not fit it. Otherwise empty.
QString encodingGuess(const QString& name, const text::TextFormat& format);
/// The same for a file that is not open, which it reads.
QString encodingGuessFor(const std::filesystem::path& path, std::optional<text::Encoding> legacy);

Notice::Button encodingButton(UiRequests& requests, const QString& text, std::function<void(text::Encoding)> chosen);

/// What the person chose for this file, in whichever window.
std::optional<text::Encoding> rememberedEncoding(const std::filesystem::path& path);
void rememberEncoding(const std::filesystem::path& path, std::optional<text::Encoding> encoding);

/// `before` and `after` are two readings of one file, and `edited` began as the first. The words that came from the
/// file are read anew, and what was typed stays. None if the two readings have no words in common places.
std::optional<std::string> carryEdits(const std::string& before, const std::string& edited, const std::string& after);

} // namespace tlastep
