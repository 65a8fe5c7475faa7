#include "core/platform/transcoder.h"

#include <array>
#include <cerrno>
#include <cstdint>
#include <iconv.h>

namespace tlastep::platform {
namespace {

bool isOpen(iconv_t handle) {
    return reinterpret_cast<std::intptr_t>(handle) != -1;
}

std::string_view convert(iconv_t handle, std::string_view input, std::string& output) {
    char* next = const_cast<char*>(input.data());
    std::size_t left = input.size();
    std::array<char, 4096> buffer;
    const auto fill = [&](char** from) {
        char* end = buffer.data();
        std::size_t room = buffer.size();
        const bool hasMore = iconv(handle, from, &left, &end, &room) == std::size_t(-1) && errno == E2BIG;
        output.append(buffer.data(), end);
        return hasMore;
    };
    while (left > 0 && fill(&next)) {
    }
    // Some encodings hold a letter back, in case an accent follows.
    fill(nullptr);
    return {next, left};
}

class Iconv final : public Transcoder {
public:
    explicit Iconv(const char* name) : reader_(iconv_open("UTF-8", name)), writer_(iconv_open(name, "UTF-8")) {}
    Iconv(const Iconv&) = delete;
    Iconv& operator=(const Iconv&) = delete;
    ~Iconv() override {
        for (iconv_t handle : {reader_, writer_})
            if (isOpen(handle))
                iconv_close(handle);
    }

    bool works() const { return isOpen(reader_) && isOpen(writer_); }
    std::string_view read(std::string_view bytes, std::string& output) override {
        return convert(reader_, bytes, output);
    }
    std::string_view write(std::string_view text, std::string& output) override {
        return convert(writer_, text, output);
    }

private:
    iconv_t reader_;
    iconv_t writer_;
};

} // namespace

std::unique_ptr<Transcoder> Transcoder::open(const char* iconvName, unsigned /*codePage*/) {
    auto transcoder = std::make_unique<Iconv>(iconvName);
    return transcoder->works() ? std::move(transcoder) : nullptr;
}

} // namespace tlastep::platform
