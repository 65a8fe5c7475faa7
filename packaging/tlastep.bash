# shellcheck shell=bash
complete -o plusdirs -f -X '!*.@(tla|cfg|tlastep|lesson|json|out|log|txt)' tlastep
