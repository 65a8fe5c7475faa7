#!/usr/bin/env bash
# Builds everything with Clang, and the command line with libc++ as on macOS, with warnings as errors. Clang's warnings
# do not depend on optimising, so that is left out.
# shellcheck source=packaging/proofs/common.sh
source "$(dirname "$0")/common.sh"

# build FOLDER CMAKE_OPTION...
build() {
    cmake -S . -B "$1" -G Ninja --log-level WARNING -DCMAKE_BUILD_TYPE=None -DTLASTEP_WERROR=ON \
        "${@:2}" >/dev/null
    cmake --build "$1" --parallel "$(nproc)"
}

install_missing "${packages[@]}" clang clang-19 libc++-19-dev libc++abi-19-dev python3
# Debian's usual Clang, since later ones warn of what GCC 12's own headers do.
build build-clang -DCMAKE_CXX_COMPILER=clang++
try_examples build-clang/bin/tlastep-cli

# Before version 20, libc++ has std::stop_token only as an experiment.
build build-libc++ -DCMAKE_CXX_COMPILER=clang++-19 -DCMAKE_CXX_FLAGS="-stdlib=libc++ -fexperimental-library" \
    -DTLASTEP_FMT=fmt::fmt-header-only -DTLASTEP_WINDOW=OFF -DTLASTEP_TESTS=OFF
try_examples build-libc++/bin/tlastep-cli
conformance build-libc++/bin/tlastep-cli expressions pitfalls steps
