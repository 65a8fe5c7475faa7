// A small dialog that asks for one line. It returns at once, and calls back if the person accepts.
#pragma once

#include "ui/widgets/completion.h"

namespace tlastep {

struct Prompt {
    QString title;
    QString question;
    QString text;
    QString acceptLabel = "OK";
    /// For completion; unset where the answer is prose.
    NameSource names;
};

void ask(QWidget* parent, const Prompt& prompt, const std::function<void(const QString&)>& accepted);

} // namespace tlastep
