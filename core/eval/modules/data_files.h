// Reading and writing the files that a spec names. A failure is an evaluation error that names the file.
#pragma once

#include "core/eval/native.h"
#include "core/text/source.h"

namespace tlastep::eval {

/// Gives `read` the decoded file. An error that it throws about the file's text is reported with its place there.
Value readDataFile(const Call& call, Value name, FunctionRef<Value(Span)> read);

/// The spans of the lines, of which an empty last one is none.
std::vector<Span> linesOf(Span text);

enum class WriteMode { Replace, Append };

/// Does nothing unless writes are allowed. Makes the folder if need be.
void writeDataFile(const Call& call, std::string_view operatorName, Value name, std::string_view text, WriteMode mode);

} // namespace tlastep::eval
