#!/usr/bin/env bash
# usage: packaging/prove.sh STAGE...
# Tries the project on a system other than the one that it is written on. It needs root or sudo.
#   package  the .deb, in a new Debian root
#   readme   the README's commands, from a fresh clone in a new Debian root
#   archive  the archive, as a user with no rights in new roots of Debian 12 and 13
#   windows  the command line for Windows, under Wine
#   clang    everything with Clang, and the command line with libc++
#   arm64    the command line for arm64, under qemu-user
set -euo pipefail
proofs=$(dirname "$0")/proofs

for stage in "${@:-none}"; do
    if [ ! -x "$proofs/$stage.sh" ]; then
        sed -n '2,/^set /s/^# //p' "$0" >&2
        exit 2
    fi
done
for stage in "$@"; do
    "$proofs/$stage.sh"
    echo "The stage $stage passed."
done
