# shellcheck shell=bash
# What the stages of packaging/prove.sh share. Source it.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../common.sh"
cd "$project"

scratch=$(mktemp -d /var/tmp/tlastep-proof.XXXXXX)
remove_scratch() {
    rm -rf --one-file-system "$scratch" 2>/dev/null || as_root rm -rf --one-file-system "$scratch"
}
trap remove_scratch EXIT

# new_root SUITE makes a minimal Debian, which is then $root.
new_root() {
    root=$scratch/$1
    make_debian_root "$1" "$root"
}

install_in_root() {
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

# expect_status STATUS COMMAND...
expect_status() {
    local status=0
    "${@:2}" || status=$?
    [ "$status" = "$1" ] && return
    echo "The status is $status, not $1: ${*:2}" >&2
    return 1
}

# try_examples COMMAND... where the command stands for tlastep-cli.
try_examples() {
    "$@" check "$examples/Peterson.tla" --workers 2
    expect_status 12 "$@" check "$examples/LostUpdate.tla" >/dev/null
}
examples=resources/examples

# conformance PROGRAM ARGUMENT... runs the suites of ../shared, where that folder exists.
conformance() {
    if [ -f ../shared/conformance ]; then
        python3 ../shared/conformance "$@"
    else
        echo "The conformance suites are skipped: ../shared is absent."
    fi
}
