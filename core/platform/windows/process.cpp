#include "core/platform/process.h"

#include "core/platform/windows/win32.h"

#include <array>
#include <cwchar>
#include <shellapi.h>
#include <system_error>
#include <tlhelp32.h>

namespace tlastep::platform {
namespace {

[[noreturn]] void failToRun() {
    throw std::system_error(static_cast<int>(GetLastError()), std::system_category());
}

HANDLE openScratchFile() {
    std::array<wchar_t, MAX_PATH + 1> folder;
    std::array<wchar_t, MAX_PATH + 1> name;
    if (GetTempPathW(folder.size(), folder.data()) == 0 || GetTempFileNameW(folder.data(), L"tla", 0, name.data()) == 0)
        return nullptr;
    SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
    return CreateFileW(name.data(), GENERIC_READ | GENERIC_WRITE, 0, &inherited, CREATE_ALWAYS,
                       FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, nullptr);
}

class ScratchFile {
public:
    explicit ScratchFile(std::string_view content = "") : file_(openScratchFile()) {
        if (!file_.isOpen() || !file_.writeAt(0, content) || !file_.seek(0))
            failToRun();
    }

    HANDLE handle() const { return file_.get(); }

    std::string content() const {
        LARGE_INTEGER size{};
        if (!GetFileSizeEx(file_.get(), &size) || !file_.seek(0))
            failToRun();
        std::string bytes(static_cast<std::size_t>(size.QuadPart), '\0');
        if (file_.read(bytes) != bytes.size())
            failToRun();
        return bytes;
    }

private:
    Handle file_;
};

/// On the PATH alone. Windows would first look in the current folder, which may have come with a stranger's spec.
std::wstring findProgram(const std::string& name) {
    const wchar_t* const folders = _wgetenv(L"PATH");
    constexpr DWORD longest = 32'768;
    std::wstring path(longest, L'\0');
    const bool hasPath = folders && *folders != L'\0';
    path.resize(hasPath ? SearchPathW(folders, toWide(name).c_str(), L".exe", longest, path.data(), nullptr) : 0);
    if (path.empty())
        throw std::system_error(std::make_error_code(std::errc::no_such_file_or_directory));
    return path;
}

/// As the C library splits it again: backslashes are doubled only before a quotation mark.
std::wstring commandLineOf(const std::vector<std::string>& command) {
    std::string line;
    for (const std::string& word : command) {
        line += line.empty() ? "\"" : " \"";
        std::size_t backslashes = 0;
        for (const char character : word) {
            line.append(character == '"' ? backslashes + 1 : 0, '\\').push_back(character);
            backslashes = character == '\\' ? backslashes + 1 : 0;
        }
        line.append(backslashes, '\\').push_back('"');
    }
    return toWide(line);
}

HANDLE start(const std::vector<std::string>& command, const ScratchFile& input, const ScratchFile& output,
             const ScratchFile& errors) {
    const std::wstring program = findProgram(command.front());
    STARTUPINFOW streams{.cb = sizeof streams,
                         .dwFlags = STARTF_USESTDHANDLES,
                         .hStdInput = input.handle(),
                         .hStdOutput = output.handle(),
                         .hStdError = errors.handle()};
    PROCESS_INFORMATION child{};
    if (!CreateProcessW(program.c_str(), commandLineOf(command).data(), nullptr, nullptr, TRUE, CREATE_NO_WINDOW,
                        nullptr, nullptr, &streams, &child))
        failToRun();
    CloseHandle(child.hThread);
    return child.hProcess;
}

bool succeeds(const Handle& child, const std::stop_token& stop) {
    const std::stop_callback killOnStop(stop, [&child] { TerminateProcess(child.get(), 1); });
    DWORD status = 1;
    return WaitForSingleObject(child.get(), INFINITE) == WAIT_OBJECT_0 && GetExitCodeProcess(child.get(), &status) &&
           status == 0;
}

/// A process keeps its parent's id after that has passed to another, so one that began before its parent is no child.
bool killWithDescendants(DWORD id, FILETIME parentBegan) {
    const Handle process(OpenProcess(PROCESS_TERMINATE | PROCESS_QUERY_LIMITED_INFORMATION, FALSE, id));
    FILETIME began{};
    FILETIME unused{};
    if (!process.isOpen() || !GetProcessTimes(process.get(), &began, &unused, &unused, &unused) ||
        CompareFileTime(&began, &parentBegan) < 0)
        return false;
    const bool isKilled = TerminateProcess(process.get(), 1);
    const Handle all(CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0));
    PROCESSENTRY32W other{.dwSize = sizeof other};
    for (bool more = Process32FirstW(all.get(), &other); more; more = Process32NextW(all.get(), &other))
        if (other.th32ParentProcessID == id && other.th32ProcessID != id)
            killWithDescendants(other.th32ProcessID, began);
    return isKilled;
}

} // namespace

// Its input and output are files, so that neither side can block the other.
ProgramResult runProgram(std::vector<std::string> command, std::string_view input, const std::stop_token& stop) {
    const ScratchFile given(input);
    const ScratchFile output;
    const ScratchFile errors;
    const bool succeeded = succeeds(Handle(start(command, given, output, errors)), stop);
    return {succeeded, output.content(), errors.content()};
}

void leadProcessGroup() {}

bool killProcessGroup(std::int64_t leader) {
    return killWithDescendants(static_cast<DWORD>(leader), {});
}

// Those of main() are in the user's code page, which lacks most characters.
std::vector<std::string> programArguments(int /*count*/, char** /*arguments*/) {
    int count = 0;
    wchar_t** const wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i)
        arguments.push_back(toUtf8(wide[i]));
    LocalFree(wide);
    return arguments;
}

std::vector<std::string> environmentEntries() {
    std::vector<std::string> entries;
    wchar_t* const block = GetEnvironmentStringsW();
    for (const wchar_t* entry = block; entry && *entry != L'\0'; entry += std::wcslen(entry) + 1)
        // Those with no name are the current folders of the drives.
        if (*entry != L'=')
            entries.push_back(toUtf8(entry));
    FreeEnvironmentStringsW(block);
    return entries;
}

} // namespace tlastep::platform
