#compdef tlastep-cli
# The commands and options come from the program's own help, so they never go stale.
local -a entries
if (( CURRENT == 2 )); then
    entries=(${(f)"$($words[1] --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\)  *\(.*\)/\1:\2/p')"})
    _describe command entries
elif [[ $PREFIX == -* ]]; then
    entries=(${(f)"$($words[1] $words[2] --help 2>/dev/null | sed -n 's/^  \(-.,\)\?\(--[a-z-]*\).*/\2/p')"})
    compadd -a entries
else
    _files
fi
