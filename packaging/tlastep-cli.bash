# shellcheck shell=bash
# Completion for tlastep-cli. The commands, options and choices come from its own help, so they never go stale.
_tlastep_cli() {
    local program=$1 current=$2 previous=$3 help takes
    if [ "$COMP_CWORD" = 1 ]; then
        help=$("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
        mapfile -t COMPREPLY < <(compgen -W "$help --help --version" -- "$current")
        return
    fi
    help=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
    takes=$(awk -v option="$previous" '{ sub(/^ *(-.,)?/, "") } $1 == option && /^-[^ ]* [^ ]/ { print $2 }' <<<"$help")
    if [[ $takes == *'|'* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "${takes//|/ }" -- "$current")
    elif [ "$takes" = DIR ]; then
        compopt -o dirnames +o default 2>/dev/null
    elif [[ -z $takes && $current == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$(sed -n 's/^  \(-.,\)\?\(--[a-z-]*\).*/\2/p' <<<"$help")" -- "$current")
    fi
}
complete -o default -F _tlastep_cli tlastep-cli
