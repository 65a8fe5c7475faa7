#!/usr/bin/env bash
# Clones the last commit in a new root, and runs packaging/run.sh and packaging/test.sh there.
# shellcheck source=packaging/proofs/common.sh
source "$(dirname "$0")/common.sh"

new_root "$(debian_release)"
install_in_root git xvfb xauth xdotool
git -C "$project" bundle create --quiet "$root/tmp/tlastep.bundle" HEAD
in_root "$root" git -c advice.detachedHead=false clone --quiet /tmp/tlastep.bundle /srv/tlastep
expect_window WaterJugs /srv/tlastep/packaging/run.sh /srv/tlastep/resources/examples/WaterJugs.tla
in_root "$root" /srv/tlastep/packaging/test.sh
