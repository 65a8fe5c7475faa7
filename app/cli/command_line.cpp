#include "app/cli/command_line.h"

#include "app/cli/exit_status.h"
#include "app/cli/input.h"
#include "app/cli/output.h"
#include "core/text/encoding.h"

#include <CLI/CLI.hpp>

#include <charconv>
#include <sstream>

namespace tlastep::cli {
namespace {

std::string optionPlaceholder(const std::string& name, const std::string& placeholder) {
    return name.starts_with('-') ? placeholder : "";
}

/// The digits that `text` begins with, and what follows them. No digits, or too many, leave all of it.
std::string_view readNumber(std::string_view text, std::uint64_t& number) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() ? text.substr(static_cast<std::size_t>(end - text.data())) : "no number";
}

void declareEncoding(CLI::App& command) {
    const auto keep = [](const CLI::results_t& given) {
        const std::optional<text::Encoding> encoding = text::encodingNamed(given[0]);
        if (!encoding)
            throw CLI::ValidationError("--encoding does not know " + given[0] + "; it takes " +
                                       CLI::detail::join(text::offeredEncodings(), text::encodingName, ", "));
        chooseEncoding(*encoding);
        return true;
    };
    command.add_option("--encoding", keep, "Of text that is not UTF-8 or UTF-16, such as GBK; by default a guess")
        ->type_name("NAME");
}

} // namespace

void Arguments::required(const std::string& name, const std::string& placeholder, std::string& value,
                         const std::string& help) {
    app_.add_option(name, value, help)->type_name(optionPlaceholder(name, placeholder))->required();
}

void Arguments::optional(const std::string& name, const std::string& placeholder, std::string& value,
                         const std::string& help) {
    app_.add_option(name, value, help)->type_name(optionPlaceholder(name, placeholder));
}

void Arguments::repeated(const std::string& name, const std::string& placeholder, std::vector<std::string>& values,
                         const std::string& help) {
    const auto keep = [&values](const CLI::results_t& given) {
        values = given;
        return true;
    };
    CLI::Option* option = app_.add_option(name, keep, help);
    option->type_name(placeholder)->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    if (option->get_positional())
        option->expected(1, -1)->allow_extra_args();
}

void Arguments::choice(const std::string& name, const std::vector<std::string>& choices, std::string& value,
                       const std::string& help) {
    const std::string all = CLI::detail::join(choices, "|");
    const auto keep = [&value, name, choices, all](const CLI::results_t& given) {
        if (std::find(choices.begin(), choices.end(), given[0]) == choices.end())
            throw CLI::ValidationError(name + " takes " + all + ", not " + given[0]);
        value = given[0];
        return true;
    };
    app_.add_option(name, keep, help)->type_name(all)->required(value.empty());
}

void Arguments::number(const std::string& name, std::uint64_t& value, const std::string& help, std::uint64_t least,
                       std::uint64_t most) {
    const auto keep = [&value, name, least, most](const CLI::results_t& given) {
        if (!readNumber(given[0], value).empty() || value < least || value > most)
            throw CLI::ValidationError(name + " takes a whole number from " + std::to_string(least) +
                                       (most == UINT64_MAX ? " up" : " to " + std::to_string(most)) + ", not " +
                                       given[0]);
        return true;
    };
    app_.add_option(name, keep, help)->type_name("N");
}

void Arguments::size(const std::string& name, std::uint64_t& bytes, const std::string& help) {
    const auto keep = [&bytes, name](const CLI::results_t& given) {
        const std::string unit = CLI::detail::to_lower(std::string(readNumber(given[0], bytes)));
        const std::size_t letter = unit.empty() ? 1 : std::string_view("kmgt").find(unit[0]);
        const std::size_t shift = 10 * (letter + 1);
        if (letter > 3 || (unit.size() > 1 && unit.substr(1) != "b" && unit.substr(1) != "ib") || bytes == 0 ||
            bytes > UINT64_MAX >> shift)
            throw CLI::ValidationError(name + " takes a size such as 512M or 4G, not " + given[0]);
        bytes <<= shift;
        return true;
    };
    app_.add_option(name, keep, help)->type_name("SIZE");
}

void Arguments::flag(const std::string& name, bool& value, const std::string& help) {
    app_.add_flag_callback(
        name, [&value] { value = true; }, help);
}

int dispatch(const std::vector<std::string>& arguments, const std::vector<std::unique_ptr<Command>>& commands,
             const std::function<int(Command&)>& run) {
    CLI::App app("Evaluate, step through and check TLA+ specifications.", "tlastep-cli");
    app.set_version_flag("--version", "tlastep-cli " TLASTEP_VERSION, "Print the version and exit");
    // An expression may begin with `/\`.
    app.allow_windows_style_options(false);
    app.require_subcommand(0, 1);
    app.get_formatter()->label("SUBCOMMAND", "COMMAND");
    for (const auto& command : commands) {
        CLI::App& own = *app.add_subcommand(command->name, command->summary)->group("Commands");
        Arguments declared(own);
        command->declare(declared);
        declareEncoding(own);
    }
    app.footer("`tlastep-cli COMMAND --help` lists a command's options. `tlastep` opens the window.");
    try {
        // CLI11 takes them from the back.
        app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::ParseError& error) {
        std::ostringstream said;
        const bool wasAskedFor = app.exit(error, said, said) == 0;
        (wasAskedFor ? printResult : printNotice)(said.str());
        return wasAskedFor ? status::success : status::usage;
    }
    for (const auto& command : commands)
        if (app.got_subcommand(command->name))
            return run(*command);
    printNotice(app.help());
    return status::usage;
}

} // namespace tlastep::cli
