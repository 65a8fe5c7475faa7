#!/bin/bash
# Parses standard input as the rest of a module, from its line 4 on, and prints the number of errors.
printf -- '---- MODULE M ----\nEXTENDS Naturals\n%s\n%s\n====\n' "${1-VARIABLES x, y}" "$(cat)" >M.tla
tlastep-cli parse M.tla 2>errors
echo "status $?, errors $(grep -c ': error: ' errors)."
cat errors >&2
