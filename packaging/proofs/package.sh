#!/usr/bin/env bash
# Builds the .deb and installs it in a new root, with no checkout; then opens a bundled example and checks a spec.
# shellcheck source=packaging/proofs/common.sh
source "$(dirname "$0")/common.sh"

new_root "$(debian_release)"
install_missing dpkg-dev file
# shellcheck disable=SC2119 # it takes no options here
prepare
cmake --build "$project/build" --parallel "$(nproc)"
(cd "$project/build" && cpack -G DEB -B "$root/tmp/package")
debs=("$root"/tmp/package/*.deb)
examples=/usr/share/tlastep/examples

# Before anything else is installed, which could make up for a missing dependency.
install_in_root "${debs[0]#"$root"}"
in_root "$root" sh -c '! ldd /usr/bin/tlastep /usr/bin/tlastep-cli | grep "not found"'
try_examples in_root "$root" tlastep-cli

install_in_root xvfb xauth xdotool
expect_window WaterJugs tlastep --example WaterJugs
