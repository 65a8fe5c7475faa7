#!/bin/bash
# As module.sh, for the rest of an algorithm with no braces, from line 5 on. The argument goes below the comment.
printf 'variables x = 0, y = 0;\n%s\nend algorithm; *)\n%s' "$(cat)" "$1" | bash module.sh '(* --algorithm a'
