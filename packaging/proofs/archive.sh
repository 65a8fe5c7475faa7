#!/usr/bin/env bash
# Makes the archive, and has a user with no rights unpack and run it in roots of Debian 12 and 13. They have a font, as
# any desktop does, but no Qt, no library of X and no checkout. The display is outside them.
# shellcheck source=packaging/proofs/common.sh
source "$(dirname "$0")/common.sh"

install_missing xdotool xvfb
packaging/archive.sh "$scratch"

exec {announced}< <(exec Xvfb -displayfd 1 -screen 0 1400x900x24 -nolisten tcp 2>/dev/null)
server=$!
trap 'kill "$server"; remove_scratch' EXIT
read -r number <&"$announced"
export DISPLAY=:$number

home="/tmp/élève 1"
examples=$home/share/tlastep/examples
as_student() {
    in_root "$root" setpriv --reuid=nobody --regid=nogroup --clear-groups \
        env -i HOME="$home" DISPLAY="$DISPLAY" LC_ALL=C.UTF-8 PATH=/usr/bin:/bin "$@"
}

for suite in bookworm trixie; do
    new_root "$suite"
    install_in_root fontconfig-config fonts-dejavu-core
    as_student mkdir "$home"
    as_student tar -C "$home" --strip-components=1 -xz <"$(echo "$scratch"/tlastep-*.tar.gz)"

    needs=$(as_student find "$home" -type f '(' -name '*.so*' -o -path '*/bin/tlastep*' ')' -exec ldd '{}' +)
    expect_status 1 grep "not found" <<<"$needs"
    grep -m1 "libQt6Widgets.* => $home/" <<<"$needs"
    as_student grep -q "GNU LESSER GENERAL PUBLIC LICENSE" "$home/licences/common-licenses/LGPL-3"
    as_student test -s "$home/licences/libqt6core6" -a -s "$home/licences/librsvg2-2"
    try_examples as_student "$home/bin/tlastep-cli"
    expect_status 1 as_student "$home/bin/tlastep-cli" graph "$examples/WaterJugs.tla" --format svg 2>&1 |
        grep "with no root"

    # shellcheck disable=SC2016 # the inner shell expands these
    as_student sh -c 'echo $$ >"$HOME/pid"; exec timeout 120 "$HOME/bin/tlastep" --example WaterJugs' &
    timeout 100 xdotool search --sync --onlyvisible --name WaterJugs >/dev/null
    sleep 2
    as_root kill "$(cat "$root$home/pid")"
    expect_status 143 wait $!
    echo "The window opened on $suite."
done
