#include "app/cli/line_reader.h"

#include "core/base/descriptor.h"

#include <editline/readline.h>

#include <array>
#include <clocale>
#include <cstdlib>
#include <cstring>
#include <langinfo.h>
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
    // In a locale of ASCII alone, or one that is not installed, libedit drops every other character as it is typed.
    if (!std::setlocale(LC_CTYPE, "") || std::string_view(nl_langinfo(CODESET)) == "ANSI_X3.4-1968")
        std::setlocale(LC_CTYPE, "C.UTF-8");
    rl_completion_entry_function = completeName;
    rl_completion_append_character = '\0';
    rl_basic_word_break_characters = " \t\"'\\/<>=#~+-*%^:,.()[]{}|";
    return true;
}

std::optional<std::string> readPlainLine() {
    static std::string unread;
    static bool hasEnded = false;
    std::size_t end = unread.find('\n');
    while (end == std::string::npos && !hasEnded) {
        std::array<char, 4096> buffer;
        const std::size_t count = readSome(STDIN_FILENO, buffer).value_or(0);
        hasEnded = count == 0;
        unread.append(buffer.data(), count);
        end = unread.find('\n', unread.size() - count);
    }
    if (unread.empty())
        return std::nullopt;
    std::string line = unread.substr(0, end);
    unread.erase(0, line.size() + 1);
    if (line.ends_with('\r'))
        line.pop_back();
    return line;
}

} // namespace

bool inputIsTerminal() {
    return isatty(STDIN_FILENO) != 0;
}

std::optional<std::string> readLine(const char* prompt, const std::function<std::vector<std::string>()>& names) {
    if (!inputIsTerminal())
        return readPlainLine();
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
