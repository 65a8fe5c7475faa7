#include "app/cli/line_reader.h"

#include <editline/readline.h>

#include <clocale>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <unistd.h>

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
    std::setlocale(LC_CTYPE, "");
    rl_completion_entry_function = completeName;
    rl_completion_append_character = '\0';
    rl_basic_word_break_characters = " \t\"'\\/<>=#~+-*%^:,.()[]{}|";
    return true;
}

} // namespace

bool inputIsTerminal() {
    return isatty(STDIN_FILENO) != 0;
}

std::optional<std::string> readLine(const char* prompt, const std::function<std::vector<std::string>()>& names) {
    std::string line;
    if (!inputIsTerminal()) {
        if (!std::getline(std::cin, line))
            return std::nullopt;
        return line.substr(0, line.size() - (line.ends_with('\r') ? 1 : 0));
    }
    [[maybe_unused]] static const bool isSetUp = setUpEditing();
    completions = names();
    char* const typed = readline(prompt);
    if (!typed)
        return std::nullopt;
    line = typed;
    std::free(typed);
    if (!line.empty())
        add_history(line.c_str());
    return line;
}

} // namespace tlastep::cli
