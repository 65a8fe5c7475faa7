#include "core/pluscal/options.h"

#include "core/platform/phrase.h"
#include "core/pluscal/word_reader.h"

namespace tlastep::pluscal {
namespace {

std::size_t findOptionList(const std::string& text) {
    for (std::size_t at = text.find("PlusCal"); at != std::string::npos; at = text.find("PlusCal", at + 1)) {
        const std::size_t next = text.find_first_not_of(" \t\n", at + 7);
        if (next == std::string::npos || text.compare(next, 7, "options") != 0)
            continue;
        const std::size_t bracket = text.find_first_not_of(" \t\n", next + 7);
        if (bracket != std::string::npos && text[bracket] == '(')
            return bracket + 1;
    }
    return std::string::npos;
}

} // namespace

Options readOptions(const Source& source, Diagnostics& errors) {
    Options options;
    const std::size_t start = findOptionList(source.text());
    if (start == std::string::npos)
        return options;
    bool asksForTermination = false;
    for (WordReader words(source, start, errors); !words.accept(")"); words.accept(",")) {
        words.accept("-");
        const Name option = words.name(marked("a PlusCal option"));
        if (option.text == "wf" || option.text == "sf")
            options.fairness = option.text == "wf" ? Fairness::Weak : Fairness::Strong;
        else if (option.text == "wfNext")
            options.nextIsFair = true;
        else if (option.text == "nof")
            options.nothingIsFair = true;
        else if (option.text == "termination")
            asksForTermination = true;
        else if (option.text == "noDoneDisjunct")
            options.stuttersWhenDone = false;
        else if (option.text == "label" || option.text == "reportLabels")
            options.addsLabels = true;
        else if (option.text == "labelRoot")
            options.labelRoot = words.name(marked("the start of the added labels' names")).text;
        else if (option.text == "lineWidth" || option.text == "version")
            words.advance();
        else if (option.text != "nocfg" && option.text != "unixEOL" && option.text != "debug")
            throw Failure(
                option.span, Fault::Spec, phrase("`{}` is not a PlusCal option", option.text),
                phrase("The options are wf, sf, wfNext, nof, termination, noDoneDisjunct, label and labelRoot."));
    }
    if (asksForTermination && options.fairness == Fairness::None && !options.nextIsFair && !options.nothingIsFair)
        options.fairness = Fairness::Weak;
    return options;
}

} // namespace tlastep::pluscal
