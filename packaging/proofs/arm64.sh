#!/usr/bin/env bash
# Builds the command line for arm64, and runs it under qemu-user. That keeps this machine's order of memory accesses, so
# it shows no race.
# shellcheck source=packaging/proofs/common.sh
source "$(dirname "$0")/common.sh"

install_missing "${packages[@]}" debian-archive-keyring g++-aarch64-linux-gnu python3 qemu-user
cmake --preset arm64 --log-level WARNING -DTLASTEP_WERROR=ON >/dev/null
cmake --build --preset arm64 --parallel "$(nproc)"

printf '#!/bin/bash\nexec qemu-aarch64 -L %q %q "$@"\n' "$project"/build-arm64/{root,bin/tlastep-cli} >"$scratch/tlastep-cli"
chmod +x "$scratch/tlastep-cli"
try_examples "$scratch/tlastep-cli"
conformance "$scratch/tlastep-cli" pitfalls steps
