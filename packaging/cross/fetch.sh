#!/usr/bin/env bash
# usage: packaging/cross/fetch.sh FOLDER source PACKAGE
#        packaging/cross/fetch.sh FOLDER ARCHITECTURE PACKAGE...
# Unpacks a source package of this Debian release, or its packages for another architecture, into a new folder. apt
# checks their signatures, with lists of its own, so this needs no root and changes nothing else.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/../common.sh"

folder=$(realpath -m "$1")
scratch=$(mktemp -d "$folder.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
mkdir -p lists/partial
touch status

options=(-qq -o "Dir::State=$scratch" -o "Dir::State::status=$scratch/status" -o "Dir::Cache=$scratch"
    -o "Dir::Etc::SourceList=$scratch/sources.list" -o Dir::Etc::SourceParts=- -o Acquire::Languages=none
    -o "APT::Sandbox::User=$(id -un)")
mirror=$(debian_mirror)
from="[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $(debian_release) main"

if [ "$2" = source ]; then
    echo "deb-src $from" >sources.list
    apt-get "${options[@]}" update
    apt-get "${options[@]}" source --download-only "$3"
    dpkg-source --no-check --extract ./*.dsc unpacked >/dev/null
else
    echo "deb $from" >sources.list
    options+=(-o "APT::Architecture=$2" -o "APT::Architectures=$2")
    apt-get "${options[@]}" update
    apt-get "${options[@]}" download "${@:3}"
    for package in ./*.deb; do
        dpkg-deb --extract "$package" unpacked
    done
fi
mv unpacked "$folder"
