#include "core/platform/line_editor.h"

#include <editline/readline.h>

#include <clocale>
#include <cstdlib>
#include <cstring>
#include <langinfo.h>

namespace tlastep::platform {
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
    if (!std::setlocale(LC_CTYPE, "") || std::strstr("ANSI_X3.4-1968 US-ASCII", nl_langinfo(CODESET)))
        // The second is the name on macOS.
        if (!std::setlocale(LC_CTYPE, "C.UTF-8"))
            std::setlocale(LC_CTYPE, "UTF-8");
    rl_completion_append_character = '\0';
    // The libedit of macOS declares these two with other types.
    rl_completion_entry_function = reinterpret_cast<decltype(rl_completion_entry_function)>(completeName);
    rl_basic_word_break_characters = const_cast<char*>(wordBreaks);
    return true;
}

} // namespace

std::optional<std::string> readEditedLine(const char* prompt, const std::vector<std::string>& names) {
    [[maybe_unused]] static const bool isSetUp = setUpEditing();
    completions = names;
    char* const typed = readline(prompt);
    if (!typed)
        return std::nullopt;
    std::string line = typed;
    std::free(typed);
    if (!line.empty())
        add_history(line.c_str());
    return line;
}

} // namespace tlastep::platform
