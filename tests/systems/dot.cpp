// Stands in for Graphviz, of which Debian has no build for Windows. It gives back its input inside an `svg` element,
// and its arguments as warnings. With `fail` it fails, and with `hang` it never ends.
#include "core/platform/files.h"
#include "core/platform/process.h"
#include "core/platform/terminal.h"

#include <thread>

using namespace tlastep::platform;

int main(int count, char** arguments) {
    for (const std::string& argument : programArguments(count, arguments)) {
        if (argument == "fail")
            return 1;
        if (argument == "hang")
            std::this_thread::sleep_for(std::chrono::hours(1));
        if (argument == "hang in a child")
            runProgram({"dot", "hang"}, "", {});
        if (!argument.starts_with("-T"))
            writeTo(Stream::Errors, argument + '\n');
    }
    writeTo(Stream::Output, "<svg>" + readWholeInput() + "</svg>");
}
