// The libFuzzer target for the reader that TLASTEP_READER names.
#include "tests/fuzz/grammar.h"
#include "tests/fuzz/readers.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    // On the usual stack: a thread for each input would cost more than the reading, and the readers watch any stack.
    tlastep::test::feedReader(TLASTEP_READER, {reinterpret_cast<const char*>(bytes), size});
    return 0;
}

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* bytes, std::size_t size, std::size_t longest);

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* bytes, std::size_t size, std::size_t longest,
                                               unsigned seed) {
    std::minstd_rand random(seed);
    const unsigned choice = random() % 32;
    if (std::string_view(TLASTEP_READER) != "tla" || choice > 2)
        return LLVMFuzzerMutate(bytes, size, longest);
    const std::string text =
        choice == 0 ? tlastep::test::grownUnits(random) : tlastep::test::withRegrownPart({bytes, bytes + size}, random);
    size = std::min(text.size(), longest);
    std::copy_n(text.begin(), size, bytes);
    return size;
}
