#!/usr/bin/env bash
# usage: packaging/test.sh [CMAKE_OPTION...]
# Installs the missing packages, builds everything and runs the tests. It needs no display.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/common.sh"

prepare "$@"
cd "$project"
cmake --build --preset default --parallel "$(nproc)"
ctest --preset default --parallel "$(nproc)"
