// Everywhere else a path is made from a std::string of UTF-8, and path::string() gives UTF-8 back. The library of
// GCC 12.2 keeps only the second half of that: it reads such a string in the C library's locale, which on Windows
// cannot be UTF-8. So the linker sends its calls of std::codecvt<wchar_t, char>::do_in here.
#include "core/platform/windows/win32.h"

#include <cwchar>
#include <locale>

namespace tlastep::platform {

std::codecvt_base::result
readPathAsUtf8(const void* facet, std::mbstate_t& state, const char* from, const char* fromEnd, const char*& fromNext,
               wchar_t* to, wchar_t* toEnd,
               wchar_t*& toNext) asm("__wrap__ZNKSt7codecvtIwciE5do_inERiPKcS3_RS3_PwS5_RS5_");

std::codecvt_base::result readPathAsUtf8(const void* /*facet*/, std::mbstate_t& /*state*/, const char* from,
                                         const char* fromEnd, const char*& fromNext, wchar_t* to, wchar_t* toEnd,
                                         wchar_t*& toNext) {
    const std::wstring wide = toWide({from, fromEnd});
    const bool fits = std::ssize(wide) <= toEnd - to;
    fromNext = fits ? fromEnd : from;
    toNext = to + (fits ? wide.copy(to, wide.size()) : 0);
    return fits ? std::codecvt_base::ok : std::codecvt_base::partial;
}

} // namespace tlastep::platform
