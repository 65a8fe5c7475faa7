#include "ui/rows/print_symbols.h"

#include "core/syntax/print_symbols.h"
#include "ui/workbench/text.h"

#include <QSettings>

namespace tlastep {
namespace {

constexpr const char* printSymbolsKey = "window/printSymbols";

bool& printSymbolsChoice() {
    static bool shows = QSettings().value(printSymbolsKey, false).toBool();
    return shows;
}

} // namespace

bool showsPrintSymbols() {
    return printSymbolsChoice();
}

void setShowsPrintSymbols(bool shows) {
    printSymbolsChoice() = shows;
    QSettings().setValue(printSymbolsKey, shows);
}

QString withChosenSymbols(const QString& text) {
    return showsPrintSymbols() ? qt(syntax::withPrintSymbols(text.toStdString())) : text;
}

Line withChosenSymbols(Line line) {
    if (!showsPrintSymbols())
        return line;
    qsizetype saved = 0;
    bool isInString = false;
    for (Fragment& fragment : line) {
        // A string may be in several fragments, as where a search has marked a part of it.
        if (std::exchange(isInString, isInString != (fragment.text.count('"') % 2 == 1)))
            continue;
        const qsizetype typed = fragment.text.size();
        // Blanks on their own pad a table's cell, and the next column must stay where it is.
        fragment.text = fragment.text.trimmed().isEmpty() ? fragment.text + QString(saved, ' ')
                                                          : qt(syntax::withPrintSymbols(fragment.text.toStdString()));
        saved = std::max<qsizetype>(typed - fragment.text.size(), 0);
    }
    return line;
}

} // namespace tlastep
