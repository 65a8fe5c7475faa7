// The tool tip of an operator or a keyword.
#pragma once

#include <QPoint>
#include <QString>

namespace tlastep {

class CodeEditor;
class Project;

/// As rich text, for the character under the pointer, which is at the global point `at`, beside `position`. Empty for
/// anything else, for selected text, and for a symbol of a standard module to which the spec gives a meaning of its
/// own.
QString notationTip(const CodeEditor& editor, const Project& project, int position, QPoint at);

} // namespace tlastep
