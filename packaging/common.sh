# shellcheck shell=bash
# What the scripts of packaging/ and .ci/ share. Source it.

project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Debian's packages for building and running both programs, and for the tests.
packages=(
    ca-certificates ccache cmake g++ ninja-build pkgconf
    libcli11-dev libedit-dev libfmt-dev librapidcheck-dev libuchardet-dev nlohmann-json3-dev zlib1g-dev
    qt6-base-dev qt6-svg-dev libgl-dev librsvg2-dev fonts-dejavu-core graphviz qt6-qpa-plugins
)
# What the preset `windows` needs as well.
# shellcheck disable=SC2034 # for the scripts that source this
windows_packages=(debian-archive-keyring dpkg-dev g++-mingw-w64-x86-64-posix libz-mingw-w64-dev)

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "This needs root, and there is no sudo. As root, run: $*" >&2
        return 1
    fi
}

# install_missing PACKAGE...
install_missing() {
    if ! command -v apt-get >/dev/null; then
        echo "This system has no apt-get. If the build fails, install its counterparts of: $*" >&2
        return
    fi
    local package missing=()
    for package in "$@"; do
        dpkg-query --show --showformat '${db:Status-Status}\n' "$package" 2>/dev/null | grep -x installed >/dev/null ||
            missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing ${missing[*]}"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# prepare [CMAKE_OPTION...] installs what is missing and configures build/.
prepare() {
    local optional=()
    # Debian 13 and later have the better highlighter.
    if apt-cache show libkf6syntaxhighlighting-dev >/dev/null 2>&1; then
        optional+=(libkf6syntaxhighlighting-dev)
    fi
    install_missing "${packages[@]}" "${optional[@]}"
    cmake -S "$project" --preset default --log-level WARNING "$@" >/dev/null
}

debian_release() {
    sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# The one that this machine's apt uses.
debian_mirror() {
    # shellcheck disable=SC2016 # apt-get expands the format
    apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' 'Identifier: Packages' |
        awk -v release="$(debian_release)" '$1 == release && !found++ { print $2 } END { exit !found }' && return
    echo "Cannot tell Debian's mirror from this machine's apt sources." >&2
    return 1
}

# make_debian_root SUITE FOLDER makes a minimal system.
make_debian_root() {
    local mirror
    install_missing debootstrap debian-archive-keyring
    mirror=$(debian_mirror)
    echo "Making a root of Debian $1 in $2"
    as_root debootstrap --variant=minbase --include=ca-certificates "$1" "$2" "$mirror" >/dev/null
}

# in_root FOLDER COMMAND... runs a command there. What it mounts goes when it ends.
in_root() {
    # shellcheck disable=SC2016 # the inner shell expands these
    as_root unshare --mount sh -ec 'mount --bind /proc "$1/proc"; exec chroot "$@"' - "$1" \
        env DEBIAN_FRONTEND=noninteractive LC_ALL=C.UTF-8 HOME=/root TMPDIR=/tmp "${@:2}"
}
