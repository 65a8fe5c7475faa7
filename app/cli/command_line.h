// How a subcommand declares its arguments. CLI11 does the work behind this small interface, in command_line.cpp alone,
// because it is slow to compile.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace tlastep::cli {

/// Wrong usage that shows only once the command runs.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A name is `FILE` for a positional argument and `--name` for an option. `placeholder` stands for the value in the
/// help.
class Arguments {
public:
    explicit Arguments(CLI::App& app) : app_(app) {}

    void required(const std::string& name, const std::string& placeholder, std::string& value, const std::string& help);
    void optional(const std::string& name, const std::string& placeholder, std::string& value, const std::string& help);
    void repeated(const std::string& name, const std::string& placeholder, std::vector<std::string>& values,
                  const std::string& help);
    /// Required if `value` is empty.
    void choice(const std::string& name, const std::vector<std::string>& choices, std::string& value,
                const std::string& help);
    void number(const std::string& name, std::uint64_t& value, const std::string& help, std::uint64_t least = 1,
                std::uint64_t most = UINT64_MAX);
    /// Takes `512M`, `4G` and the like.
    void size(const std::string& name, std::uint64_t& bytes, const std::string& help);
    void flag(const std::string& name, bool& value, const std::string& help);

private:
    CLI::App& app_;
};

class Command {
public:
    Command(std::string called, std::string does) : name(std::move(called)), summary(std::move(does)) {}
    Command(const Command&) = delete;
    Command& operator=(const Command&) = delete;
    virtual ~Command() = default;

    virtual void declare(Arguments& arguments) = 0;
    /// Returns the exit status. May throw Failure, Rejected, Stopped or UsageError.
    virtual int run() = 0;

    const std::string name;
    const std::string summary;
    /// Standard output is one JSON object, even after an error.
    bool json = false;
};

/// Calls `run` with the command that the arguments name; otherwise prints the help, the version or the wrong usage.
int dispatch(const std::vector<std::string>& arguments, const std::vector<std::unique_ptr<Command>>& commands,
             const std::function<int(Command&)>& run);

} // namespace tlastep::cli
