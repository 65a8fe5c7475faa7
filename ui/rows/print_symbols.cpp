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

Line withChosenSymbols(Line line) {
    if (showsPrintSymbols())
        for (Fragment& fragment : line)
            fragment.text = qt(syntax::withPrintSymbols(fragment.text.toStdString()));
    return line;
}

} // namespace tlastep
