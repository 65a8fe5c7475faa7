#!/usr/bin/env bash
# Builds the command line for Windows, and tests it under Wine, in a folder whose name has spaces and other alphabets.
# shellcheck source=packaging/proofs/common.sh
source "$(dirname "$0")/common.sh"

install_missing "${windows_packages[@]}" python3 wine wine64 wine64-preloader
cmake --preset windows --log-level WARNING -DTLASTEP_WERROR=ON >/dev/null
cmake --build --preset windows --parallel "$(nproc)" --target tlastep-cli dot save_exploration windows_checks
# shellcheck disable=SC2119 # it takes no options here
prepare
cmake --build build --parallel "$(nproc)" --target core_tests save_exploration

echo "== It needs only the DLLs of Windows itself"
imports=$(x86_64-w64-mingw32-objdump -p build-windows/bin/tlastep-cli.exe | grep "DLL Name")
expect_status 1 grep -viE ' (advapi32|kernel32|msvcrt|shell32)\.dll' <<<"$imports"

export LC_ALL=C.UTF-8 TMPDIR="$scratch/mes modèles 模型" WINEPREFIX=$scratch/wine WINEDEBUG=-all,err+virtual
export WINEPATH="Z:$project/build-windows/stand-in für Graphviz" TLASTEP_CLI_FOLDER=$scratch/bin
unset DISPLAY WAYLAND_DISPLAY
mkdir "$TMPDIR" "$TLASTEP_CLI_FOLDER" "$WINEPREFIX"
trap '/usr/lib/wine/wineserver --kill; /usr/lib/wine/wineserver --wait; remove_scratch' EXIT
# Without a server that stays, each run would start Wine's services anew.
/usr/lib/wine/wineserver --persistent
/usr/lib/wine/wine64 wineboot >/dev/null 2>&1

# Wine reads arguments and file names in the locale's encoding, so a test that changes the locale must not change its.
for program in tlastep-cli save_exploration windows_checks; do
    cp "build-windows/bin/$program.exe" "$TMPDIR"
    printf '#!/bin/bash\nLC_ALL=C.UTF-8 exec /usr/lib/wine/wine64 %q "$@"\n' "$TMPDIR/$program.exe" >"$scratch/bin/$program"
    chmod +x "$scratch/bin/$program"
done

echo "== core/platform"
(cd "$(mktemp -d)" && timeout 300 "$scratch/bin/windows_checks")

echo "== An exploration saved on one system is a test on the other"
# exchange SAVING_FOLDER TESTING_FOLDER
exchange() (
    cd "$(mktemp -d)"
    mkdir -p "saved/les spécs"
    cp "$project/$examples"/{Commit,Peterson}.{tla,cfg} "saved/les spécs"
    for spec in Commit Peterson; do
        "$1/save_exploration" "saved/les spécs/$spec.tla" "saved/$spec.tlastep"
    done
    mv saved moved
    "$2/tlastep-cli" test moved/*.tlastep
    sed -i "s/votes' = votes.*/FALSE/" "moved/les spécs/Commit.tla"
    expect_status 3 "$2/tlastep-cli" test moved/Commit.tlastep >/dev/null
)
exchange "$scratch/bin" "$project/build/bin"
exchange "$project/build/bin" "$scratch/bin"

echo "== The command line's tests"
# These are about what Windows does not have: /dev, a socket as a stream, and bash.
left_out='writingToAStreamKeepsTheLogAroundIt|readsAndWritesASocket|bashCompletes'
mapfile -t functions < <(build/bin/core_tests cli/command_line -functions | tr -d '()' | grep -vE "$left_out")
build/bin/core_tests cli/command_line -silent "${functions[@]}"
build/bin/core_tests lesson/lesson -silent theCommandGradesASpecOrAnExploration
QTEST_FUNCTION_TIMEOUT=3600000 build/bin/core_tests specs/cases -silent

echo "== Conformance"
[ ! -d ../shared/corpus ] || cp -r ../shared/corpus "$TMPDIR"
conformance "$scratch/bin/tlastep-cli" --corpus "$TMPDIR/corpus" syntax expressions console steps pitfalls models labels \
    traces faults captions pluscal stories questions symmetry industry
