#include "core/platform/process.h"

#include "core/platform/posix/beyond_posix.h"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <spawn.h>
#include <sys/wait.h>
#include <system_error>
#include <unistd.h>

namespace tlastep::platform {
namespace {

[[noreturn]] void failToRun(int error) {
    throw std::system_error(error, std::generic_category());
}

class ScratchFile {
public:
    explicit ScratchFile(std::string_view content = "") : descriptor_(openScratchFile()) {
        if (descriptor_ < 0)
            failToRun(errno);
        if (pwrite(descriptor_, content.data(), content.size(), 0) != static_cast<ssize_t>(content.size())) {
            close(descriptor_);
            failToRun(ENOMEM);
        }
    }
    ScratchFile(const ScratchFile&) = delete;
    ScratchFile& operator=(const ScratchFile&) = delete;
    ~ScratchFile() { close(descriptor_); }

    int descriptor() const { return descriptor_; }

    std::string content() const {
        std::string bytes(static_cast<std::size_t>(lseek(descriptor_, 0, SEEK_END)), '\0');
        if (pread(descriptor_, bytes.data(), bytes.size(), 0) != static_cast<ssize_t>(bytes.size()))
            failToRun(EIO);
        return bytes;
    }

private:
    int descriptor_;
};

pid_t start(std::vector<std::string> command, const ScratchFile& input, const ScratchFile& output,
            const ScratchFile& errors) {
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, input.descriptor(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&streams, output.descriptor(), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&streams, errors.descriptor(), STDERR_FILENO);
    std::vector<char*> arguments(command.size() + 1);
    std::ranges::transform(command, arguments.begin(), [](std::string& word) { return word.data(); });
    pid_t child = 0;
    const int error = posix_spawnp(&child, arguments.front(), &streams, nullptr, arguments.data(), environmentBlock());
    posix_spawn_file_actions_destroy(&streams);
    if (error != 0)
        failToRun(error);
    return child;
}

bool succeeds(pid_t child, const std::stop_token& stop) {
    {
        // The child is left unreaped for as long as a stop may kill it, so that its id cannot pass to another process.
        const std::stop_callback killOnStop(stop, [child] { kill(child, SIGKILL); });
        siginfo_t ended{};
        while (waitid(P_PID, static_cast<id_t>(child), &ended, WEXITED | WNOWAIT) != 0 && errno == EINTR) {
        }
    }
    int status = 0;
    return waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

} // namespace

// Its input and output are files, so that neither side can block the other.
ProgramResult runProgram(std::vector<std::string> command, std::string_view input, const std::stop_token& stop) {
    const ScratchFile given(input);
    const ScratchFile output;
    const ScratchFile errors;
    const bool succeeded = succeeds(start(std::move(command), given, output, errors), stop);
    return {succeeded, output.content(), errors.content()};
}

void leadProcessGroup() {
    setpgid(0, 0);
}

bool killProcessGroup(std::int64_t leader) {
    return kill(-static_cast<pid_t>(leader), SIGKILL) == 0;
}

std::vector<std::string> programArguments(int count, char** arguments) {
    return {arguments + std::min(count, 1), arguments + count};
}

std::vector<std::string> environmentEntries() {
    std::vector<std::string> entries;
    for (char** entry = environmentBlock(); *entry; ++entry)
        entries.emplace_back(*entry);
    return entries;
}

} // namespace tlastep::platform
