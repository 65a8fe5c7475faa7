// What the workbench has to tell a person, with no word on how it is shown.
#pragma once

#include <QString>

#include <functional>
#include <optional>
#include <vector>

namespace tlastep {

enum class Tone { Plain, Muted, Accent, Good, Bad, Warning };

struct Notice {
    struct Button {
        QString text;
        std::function<void()> pressed;
    };

    Tone tone = Tone::Accent;
    QString text;
    std::vector<Button> buttons;
    /// A notice replaces the last one of its topic.
    QString topic = "result";
    /// It is about the text and the model as they are now, and is marked once either changes.
    bool isVerdict = false;
    /// Takes the place of the buttons then.
    std::optional<Button> renew;
};

/// A verdict's text once it no longer applies, without the sign that it began with.
QString outOfDateText(QString verdict);

} // namespace tlastep
