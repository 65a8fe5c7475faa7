// The subcommands, each in a file of its name.
#pragma once

#include "app/cli/command_line.h"

namespace tlastep::cli {

std::unique_ptr<Command> parseCommand();
std::unique_ptr<Command> evalCommand();
std::unique_ptr<Command> replCommand();
std::unique_ptr<Command> actionsCommand();
std::unique_ptr<Command> proposeCommand();
std::unique_ptr<Command> checkCommand();
std::unique_ptr<Command> simulateCommand();
std::unique_ptr<Command> findCommand();
std::unique_ptr<Command> shortenCommand();
std::unique_ptr<Command> testCommand();
std::unique_ptr<Command> lessonCommand();
std::unique_ptr<Command> replayCommand();
std::unique_ptr<Command> explainCommand();
std::unique_ptr<Command> convertCommand();
std::unique_ptr<Command> graphCommand();
std::unique_ptr<Command> translateCommand();

} // namespace tlastep::cli
