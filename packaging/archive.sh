#!/usr/bin/env bash
# usage: packaging/archive.sh [FOLDER]
# Makes tlastep-VERSION-linux-MACHINE.tar.gz there, by default in build/. It has the programs with Qt and their other
# libraries, and runs from anywhere on a Linux whose C and C++ libraries are no older than this one's.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/common.sh"

# A system's own must be used, since its graphics drivers and its name service are built against them.
left_to_the_system='^(ld-linux.*|lib(c|m|dl|rt|pthread|resolv|gcc_s|stdc\+\+))\.so'
plugins=(platforms/libq{xcb,minimal,offscreen}.so iconengines/libqsvgicon.so imageformats/libq{svg,jpeg,gif}.so
    platforminputcontexts/lib{compose,ibus}platforminputcontextplugin.so)

install_missing patchelf
# shellcheck disable=SC2119 # it takes no options here
prepare
cmake --build "$project/build" --parallel "$(nproc)" --target tlastep tlastep-cli tlastep_manual tlastep-cli_manual

name=$("$project/build/bin/tlastep-cli" --version | sed 's/-cli /-/')-linux-$(uname -m)
archive=$(realpath "${1-$project/build}")/$name.tar.gz
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cmake --install "$project/build" --prefix "$scratch/$name" --strip >/dev/null
cd "$scratch/$name"

# credit PACKAGE copies its licence, and notes where its source is.
credit() {
    install -D -m 644 "/usr/share/doc/$1/copyright" "licences/$1"
    dpkg-query --show --showformat '${Package}: Debian source package ${source:Package} ${source:Version}\n' "$1" \
        >>licences/SOURCES
}

# bundle FILE PLACE RUNPATH. A path in each file spares a wrapper, whose LD_LIBRARY_PATH would reach dot and TLC too.
bundle() {
    local real owner
    real=$(realpath "$1")
    install -D -m 644 "$real" "$2"
    patchelf --set-rpath "$3" "$2"
    # dpkg may know the file by its name from before /lib became a link.
    owner=$(dpkg-query --search "$real" 2>/dev/null || dpkg-query --search "${real#/usr}")
    credit "${owner%%:*}"
}

plugin_folder=$(qmake6 -query QT_INSTALL_PLUGINS)
libraries=$(ldd bin/* "${plugins[@]/#/$plugin_folder/}" | awk '$2 == "=>" { print $3 }' | sort -u)
for library in $libraries; do
    [[ ${library##*/} =~ $left_to_the_system ]] || bundle "$library" "lib/${library##*/}" "\$ORIGIN"
done
for plugin in "${plugins[@]}"; do
    bundle "$plugin_folder/$plugin" "plugins/$plugin" "\$ORIGIN/../../lib"
done
patchelf --set-rpath "\$ORIGIN/../lib" bin/*
printf '[Paths]\nPrefix = ..\nPlugins = plugins\n' >bin/qt.conf

# These are compiled in.
credit libcli11-dev
credit nlohmann-json3-dev
sort -u -o licences/SOURCES licences/SOURCES
# Debian's files refer to these for the full texts.
cp -rL /usr/share/common-licenses licences/

tar -C "$scratch" --owner=0 --group=0 -czf "$archive" "$name"
echo "$archive"
