// Joins the core's phrases to Qt's translators.
#pragma once

#include "core/platform/phrase.h"

#include <QCoreApplication>

namespace tlastep {

/// Call it before any lesson or spec is read.
inline void translateCore() {
    platform::setTranslator([](const std::string& english, int count) {
        return QCoreApplication::translate("core", english.c_str(), nullptr, count).toStdString();
    });
}

} // namespace tlastep
