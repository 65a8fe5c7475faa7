// Long work polls a std::stop_token and unwinds with Stopped, which is no error in the spec and so is no Failure.
#pragma once

#include <exception>
#include <stop_token>

namespace tlastep::base {

class Stopped : public std::exception {
public:
    const char* what() const noexcept override { return "stopped"; }
};

inline void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested())
        throw Stopped();
}

} // namespace tlastep::base
