#!/usr/bin/env bash
# usage: packaging/run.sh [FILE]
# Installs the missing packages, builds tlastep and opens its window.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/common.sh"

# shellcheck disable=SC2119 # it takes no options here
prepare
cmake --build "$project/build" --parallel "$(nproc)" --target tlastep tlastep-cli
exec "$project/build/bin/tlastep" "$@"
