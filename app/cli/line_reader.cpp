#include "app/cli/line_reader.h"

#include "core/platform/terminal.h"

#include <editline/readline.h>

#include <cstdlib>
#include <cstring>

namespace tlastep::cli {
namespace {

// libedit's callbacks take no argument of ours.
std::vector<std::string> completions;
std::size_t nextCompletion = 0;

char* completeName(const char* start, int earlierCalls) {
    if (earlierCalls == 0)
        nextCompletion = 0;
    while (nextCompletion < completions.size())
        if (const std::string& name = completions[nextCompletion++]; name.starts_with(start))
            return strdup(name.c_str());
    return nullptr;
}

bool setUpEditing() {
    // In a locale of ASCII alone, or one that is not installed, libedit drops every other character as it is typed.
    platform::useUnicodeLocale();
    rl_completion_entry_function = completeName;
    rl_completion_append_character = '\0';
    rl_basic_word_break_characters = " \t\"'\\/<>=#~+-*%^:,.()[]{}|";
    return true;
}

} // namespace

std::optional<std::string> readLine(const char* prompt, const std::function<std::vector<std::string>()>& names) {
    if (!platform::inputIsTerminal())
        return platform::readPlainLine();
    [[maybe_unused]] static const bool isSetUp = setUpEditing();
    completions = names();
    char* const typed = readline(prompt);
    if (!typed)
        return std::nullopt;
    std::string line = typed;
    std::free(typed);
    if (!line.empty())
        add_history(line.c_str());
    return line;
}

} // namespace tlastep::cli
