#!/usr/bin/env bash
# usage: tests/fuzz/run.sh tla|pluscal|cfg|trace|tlastep|lesson [SECONDS]
# Fuzzes one reader, starting from the project's own files. A finding is written to tests/fuzz/findings, where it is a
# test from then on.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/../../packaging/common.sh"
cd "$project"

reader=${1-}
case $reader in
tla | cfg | tlastep | lesson) pattern="*.$reader" ;;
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
options=(-max_len=4096)
if [ "$reader" = tla ]; then
    # Its words are those that the glossary explains. The time goes with the length, and short inputs reach as far.
    awk -v RS= -F '\n' '!/^(Note|Topic):/ { print $1 }' resources/glossary/tla.txt | tr ' ' '\n' |
        LC_ALL=C sed '/[^!-~]/d; s/[\\"]/\\&/g; s/.*/"&"/' >build-fuzz/tla.dict
    options=(-max_len=400 -dict=build-fuzz/tla.dict)
fi
# Noting where each block was allocated takes half of the time. Running a finding again tells it.
export ASAN_OPTIONS=malloc_context_size=0:quarantine_size_mb=16:allocator_may_return_null=1
exec "build-fuzz/bin/fuzz_$reader" "${options[@]}" -max_total_time="${2-600}" -timeout=20 -rss_limit_mb=6000 -print_final_stats=1 \
    -artifact_prefix="tests/fuzz/findings/$reader-" "$inputs"
