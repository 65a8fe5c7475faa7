#!/usr/bin/env bash
# usage: packaging/prove.sh package|readme
# Tries the project in a new Debian root, as a new user would. It needs root or sudo.
#   package  builds the .deb and installs it there, with no checkout; then opens a bundled example and checks a spec.
#   readme   clones the last commit there, and runs packaging/run.sh and packaging/test.sh.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/common.sh"

if [ "${1-}" != package ] && [ "${1-}" != readme ]; then
    sed -n '2,5s/^# //p' "$0" >&2
    exit 2
fi

root=$(mktemp -d /var/tmp/tlastep-root.XXXXXX)
trap 'as_root rm -rf --one-file-system "$root"' EXIT
chmod 755 "$root"
make_debian_root "$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" "$root"

install() {
    in_root "$root" apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# expect_window TITLE COMMAND... runs the command under Xvfb until a window with that title is on the screen.
expect_window() {
    # shellcheck disable=SC2016 # the inner shell expands these
    in_root "$root" xvfb-run --auto-servernum sh -ec '
        title=$1
        shift
        "$@" &
        until xdotool search --onlyvisible --name "$title" >/dev/null; do
            kill -0 $!
            sleep 1
        done
        sleep 2
        kill $!
        echo "The window opened, with $title in its title."' - "$1" timeout 1800 "${@:2}"
}

prove_package() {
    install_missing dpkg-dev file
    # shellcheck disable=SC2119 # it takes no options here
    prepare
    cmake --build "$project/build" --parallel "$(nproc)"
    (cd "$project/build" && cpack -G DEB -B "$root/tmp/package")
    local packages=("$root"/tmp/package/*.deb) examples=/usr/share/tlastep/examples status=0

    # Before anything else is installed, which could make up for a missing dependency.
    install "${packages[0]#"$root"}"
    in_root "$root" sh -c '! ldd /usr/bin/tlastep /usr/bin/tlastep-cli | grep "not found"'
    in_root "$root" tlastep-cli check "$examples/Peterson.tla"
    in_root "$root" tlastep-cli check "$examples/LostUpdate.tla" || status=$?
    [ "$status" = 12 ]

    install xvfb xauth xdotool
    expect_window WaterJugs tlastep --example WaterJugs
}

prove_readme() {
    install git xvfb xauth xdotool
    git -C "$project" bundle create --quiet "$root/tmp/tlastep.bundle" HEAD
    in_root "$root" git -c advice.detachedHead=false clone --quiet /tmp/tlastep.bundle /srv/tlastep
    expect_window WaterJugs /srv/tlastep/packaging/run.sh /srv/tlastep/resources/examples/WaterJugs.tla
    in_root "$root" /srv/tlastep/packaging/test.sh
}

if [ "$1" = package ]; then prove_package; else prove_readme; fi
echo "The $1 works in a new Debian root."
