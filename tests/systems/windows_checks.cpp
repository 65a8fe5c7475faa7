// What core/platform does on Windows that the command line cannot show. Run it in an empty folder, with the stand-in
// for `dot` on the PATH.
#include "core/platform/deep_thread.h"
#include "core/platform/files.h"
#include "core/platform/machine.h"
#include "core/platform/process.h"
#include "core/platform/region.h"
#include "core/platform/transcoder.h"
#include "core/platform/windows/win32.h"

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <thread>
#include <tlhelp32.h>

using namespace tlastep::platform;
using namespace std::chrono_literals;
namespace fs = std::filesystem;

namespace {

int failures = 0;

void check(bool holds, const char* condition, int line) {
    if (!holds)
        std::printf("windows_checks.cpp:%d: false: %s\n", line, condition);
    failures += holds ? 0 : 1;
}
#define CHECK(condition) check(condition, #condition, __LINE__)

template <class Work>
std::string refusalOf(const Work& work) {
    try {
        work();
    } catch (const FileError& error) {
        return error.message;
    } catch (const std::system_error& error) {
        return error.code() == std::errc::no_such_file_or_directory ? "not found" : error.what();
    }
    return "";
}

void savesWholeOrNotAtAll() {
    const fs::path folder = "модель 𝔸";
    const fs::path file = folder / "Spec é.tla";
    fs::create_directory(folder);
    CHECK(GetFileAttributesW(L"\u043C\u043E\u0434\u0435\u043B\u044C \U0001D538") != INVALID_FILE_ATTRIBUTES);
    CHECK(folder.string() == "модель 𝔸");
    for (const char* text : {"new\n", "a longer text\r\n\x1A", ""}) {
        replaceContent(file, text);
        CHECK(readWhole(file) == text);
    }
    addToContent(file, "a");
    addToContent(file, "b");
    CHECK(readWhole(file) == "ab");

    for (const DWORD sharing : {FILE_SHARE_READ, FILE_SHARE_READ | FILE_SHARE_WRITE}) {
        const Handle held(CreateFileW(file.c_str(), GENERIC_READ, sharing, nullptr, OPEN_EXISTING, 0, nullptr));
        const bool isRefused = refusalOf([&] { replaceContent(file, "held"); }).starts_with("cannot write");
        CHECK(isRefused == (sharing == FILE_SHARE_READ));
        CHECK(readWhole(file) == (isRefused ? "ab" : "held"));
    }

    CHECK(CreateHardLinkW(L"twin", file.c_str(), nullptr));
    replaceContent(file, "linked");
    CHECK(readWhole("twin") == "linked");

    SetFileAttributesW(file.c_str(), FILE_ATTRIBUTE_READONLY);
    CHECK(refusalOf([&] { replaceContent(file, "other"); }).ends_with("it is read-only"));
    CHECK(readWhole(file) == "linked");
    CHECK(refusalOf([&] { readWhole(folder); }).ends_with("it is a directory"));
    CHECK(refusalOf([&] { replaceContent(folder / "none" / "a", ""); }).starts_with("cannot write"));
    CHECK(refusalOf([&] { replaceContent("NUL", "gone"); }).empty());
    CHECK(std::distance(fs::directory_iterator(folder), fs::directory_iterator()) == 1);
}

void runsPrograms() {
    const std::string large(3'000'000, '\n');
    const ProgramResult echoed = runProgram({"dot", "a b", "", "я\"", R"(c:\d\)", R"(\")"}, large, {});
    CHECK(echoed.succeeded && echoed.output == "<svg>" + large + "</svg>");
    CHECK(echoed.errors == "a b\n\nя\"\nc:\\d\\\n\\\"\n");
    CHECK(!runProgram({"dot", "fail"}, "", {}).succeeded);

    replaceContent("here.exe", "");
    CHECK(refusalOf([] { runProgram({"here"}, "", {}); }) == "not found");

    std::stop_source stop;
    const std::jthread stopper([&] {
        std::this_thread::sleep_for(300ms);
        stop.request_stop();
    });
    CHECK(!runProgram({"dot", "hang"}, "", stop.get_token()).succeeded);
}

bool dotsComeTo(int wanted) {
    for (int tries = 0; tries < 600; ++tries, std::this_thread::sleep_for(100ms)) {
        const Handle all(CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0));
        PROCESSENTRY32W entry{.dwSize = sizeof entry};
        int count = 0;
        for (bool more = Process32FirstW(all.get(), &entry); more; more = Process32NextW(all.get(), &entry))
            count += std::wstring_view(entry.szExeFile) == L"dot.exe" ? 1 : 0;
        if (count == wanted)
            return true;
    }
    return false;
}

void killsAProcessWithItsChild() {
    STARTUPINFOW startup{.cb = sizeof startup};
    PROCESS_INFORMATION child{};
    std::wstring line = L"dot \"hang in a child\"";
    CHECK(CreateProcessW(nullptr, line.data(), nullptr, nullptr, FALSE, 0, nullptr, nullptr, &startup, &child));
    CHECK(dotsComeTo(2));
    CHECK(killProcessGroup(child.dwProcessId));
    CHECK(dotsComeTo(0));
}

bool isCommitted(const void* address) {
    MEMORY_BASIC_INFORMATION facts{};
    VirtualQuery(address, &facts, sizeof facts);
    return facts.State == MEM_COMMIT;
}

std::size_t recurseToTheFloor() {
    volatile char frame[10'000] = {};
    return stackIsLow() ? 0 : recurseToTheFloor() + sizeof frame + frame[0];
}

void takesMemoryOnlyAsItIsUsed() {
    constexpr std::size_t wanted = std::size_t{16} << 30U;
    constexpr std::size_t piece = std::size_t{64} << 20U;
    const std::size_t before = residentMemory();
    Region region(wanted);
    CHECK(region.size() == wanted);
    *region.take(8) = std::byte{7};
    std::byte* const taken = region.take(piece);
    CHECK(taken[-8] == std::byte{7} && taken[piece - 1] == std::byte{0});
    CHECK(!isCommitted(taken + 2 * piece));
    std::memset(taken, 1, piece);
    CHECK(residentMemory() > before + piece / 2);
    CHECK(usableMemory() > piece && usableCores() > 0);

    runDeep([] { CHECK(recurseToTheFloor() > stackBytes / 8 * 7); });
}

void destroysAThreadsOwnObjectsWhileTheyAreWhole() {
    static std::string last;
    struct Own {
        std::string text = std::string(100, 'x');
        ~Own() { last = text; }
    };
    runDeep([] { thread_local const Own own; });
    CHECK(last == std::string(100, 'x'));
}

void convertsUpToTheFirstFault() {
    struct Case {
        unsigned codePage;
        std::string_view bytes;
        std::string_view text;
        std::string_view stray;
    };
    using namespace std::string_view_literals;
    for (const Case& each : {Case{1252, "caf\xE9\x80", "café€", "\x81"},
                             {932, "\\\x95\x5C", "\\表", "\x95"},
                             {1200, "a\0\x35\xD8\x38\xDD"sv, "a𝔸", "\x35\xD8"},
                             {1201, "\0a\xD8\x35\xDD\x38"sv, "a𝔸", "\xDD\x38"},
                             {65001, "é𝔸", "é𝔸", "\xC3"}}) {
        const auto transcoder = Transcoder::open("", each.codePage);
        const std::string faulty = std::string(each.bytes).append(each.stray);
        std::string text;
        std::string bytes;
        CHECK(transcoder->read(faulty, text) == each.stray && text == each.text);
        CHECK(transcoder->write(each.text, bytes).empty() && bytes == each.bytes);
    }
    std::string bytes;
    CHECK(Transcoder::open("", 1252)->write("aā", bytes) == "ā" && bytes == "a");
    CHECK(!Transcoder::open("", 12'345));
}

} // namespace

int main() {
    savesWholeOrNotAtAll();
    runsPrograms();
    killsAProcessWithItsChild();
    takesMemoryOnlyAsItIsUsed();
    destroysAThreadsOwnObjectsWhileTheyAreWhole();
    convertsUpToTheFirstFault();
    std::printf("windows_checks: %d failed\n", failures);
    return failures == 0 ? 0 : 1;
}
