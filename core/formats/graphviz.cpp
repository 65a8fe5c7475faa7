// Graphviz in a child process. Its input and output are files in memory, so that neither side can block the other.
#include "core/formats/dot.h"

#include "core/formats/log_text.h"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <system_error>
#include <unistd.h>

namespace tlastep {
namespace {

[[noreturn]] void failToRun(int error) {
    throw Failure(Fault::Input, error == ENOENT ? "drawing a graph needs Graphviz, whose `dot` program was not found; "
                                                  "on Debian or Ubuntu, install it with `sudo apt install graphviz`"
                                                : "cannot run Graphviz: " + std::generic_category().message(error));
}

class MemoryFile {
public:
    explicit MemoryFile(std::string_view content = "") : descriptor_(memfd_create("graphviz", MFD_CLOEXEC)) {
        if (descriptor_ < 0)
            failToRun(errno);
        if (pwrite(descriptor_, content.data(), content.size(), 0) != static_cast<ssize_t>(content.size())) {
            close(descriptor_);
            failToRun(ENOMEM);
        }
    }
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;
    ~MemoryFile() { close(descriptor_); }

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

pid_t startDot(std::string formatOption, const MemoryFile& input, const MemoryFile& output, const MemoryFile& errors) {
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, input.descriptor(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&streams, output.descriptor(), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&streams, errors.descriptor(), STDERR_FILENO);
    std::string program = "dot";
    char* const arguments[] = {program.data(), formatOption.data(), nullptr};
    pid_t child = 0;
    const int error = posix_spawnp(&child, program.c_str(), &streams, nullptr, arguments, environ);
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

std::vector<std::string> distinctLines(std::string_view text) {
    constexpr std::size_t mostLines = 20;
    std::vector<std::string> lines;
    for (std::size_t begin = 0; begin < text.size() && lines.size() < mostLines;
         begin += lineAt(text, begin).size() + 1)
        if (const std::string_view line = trimBlanks(lineAt(text, begin));
            !line.empty() && std::ranges::count(lines, line) == 0)
            lines.emplace_back(line);
    return lines;
}

} // namespace

std::string runGraphviz(const std::string& dot, const std::string& format, const std::stop_token& stop,
                        std::vector<std::string>* warnings) {
    const MemoryFile input(dot);
    const MemoryFile output;
    const MemoryFile errors;
    const bool succeeded = succeeds(startDot("-T" + format, input, output, errors), stop);
    throwIfStopped(stop);
    std::vector<std::string> said = distinctLines(errors.content());
    if (!succeeded) {
        // Warnings may come before the cause.
        std::ranges::stable_partition(said, [](const std::string& line) { return line.starts_with("Error"); });
        throw Failure(Fault::Input, "Graphviz could not lay out the graph" + (said.empty() ? "" : ": " + said.front()));
    }
    if (warnings)
        *warnings = std::move(said);
    return output.content();
}

} // namespace tlastep
