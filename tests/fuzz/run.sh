#!/usr/bin/env bash
# usage: tests/fuzz/run.sh tla|pluscal|cfg|trace|tlastep [SECONDS]
# Fuzzes one reader, starting from the project's own files. A finding is written to tests/fuzz/findings, where it is a
# test from then on.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/../../packaging/common.sh"
cd "$project"

reader=${1-}
case $reader in
tla | cfg | tlastep) pattern="*.$reader" ;;
pluscal) pattern="*/pluscal/*.tla" ;;
trace) pattern="*.trace" ;;
*)
    sed -n '2s/^# //p' "$0" >&2
    exit 2
    ;;
esac

install_missing "${packages[@]}" clang libclang-rt-dev
cmake --preset fuzz --log-level WARNING >/dev/null
cmake --build --preset fuzz --parallel "$(nproc)"

inputs=build-fuzz/inputs/$reader
mkdir -p "$inputs" tests/fuzz/findings
find resources tests \( -path "$pattern" -o -name "*.$reader" -o -path "*/findings/$reader-*" \) -type f -exec cp -t "$inputs" {} \;
exec "build-fuzz/bin/fuzz_$reader" -max_total_time="${2-600}" -max_len=4096 -timeout=20 -print_final_stats=1 \
    -artifact_prefix="tests/fuzz/findings/$reader-" "$inputs"
