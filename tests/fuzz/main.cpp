// The libFuzzer target for the reader that TLASTEP_READER names.
#include "tests/fuzz/readers.h"

#include <cstddef>
#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    // On the usual stack: a thread for each input would cost more than the reading, and the readers watch any stack.
    tlastep::test::feedReader(TLASTEP_READER, {reinterpret_cast<const char*>(bytes), size});
    return 0;
}
