# shellcheck shell=bash
complete -o plusdirs -f -X '!*.@(tla|cfg|tlastep|json|out|log|txt)' tlastep
