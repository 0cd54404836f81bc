#!/bin/sh
# offsets.sh ADAPTER [ARGUMENT...]: checks the ranges of a right grammar, byte for byte.
set -eu
: >inputs
: >expected

# input FORMAT [START END]...: adds an input, and the ranges of its strings.
input() {
    # shellcheck disable=SC2059 # the format spells the bytes
    printf "$1" >input
    shift
    { echo $(($(wc -c <input))) && cat input && echo; } >>inputs
    [ $# -eq 0 ] || printf 'string %s %s\n' "$@" >>expected
    echo ok >>expected
}

input ''
input '"a" + b # "c"\n' 0 3
input '"\303\251\360\237\230\200" + "b"' 0 8 11 14 # one UTF-16 unit, and two
input '"e\314\201" + "b"' 0 5 8 11                 # a combining accent
input '\357\273\277"a" + b\n"c"' 3 6 11 14         # a byte-order mark
input '"\357\273\277" + "b"' 0 5 8 11 # and one that is text
input '"a"\r\n\r\nb + "c"\r\n' 0 3 11 14
input '"a\rb\000c" + "\342\200\250"' 0 7 10 15 # CR, NUL and U+2028 end no line
input '"a\\n{{" + b' 0 7
input '"never closed' 0 13
input 'b + "c"' 4 7 # nothing is left over from the input before
input "\"$(printf '%05000d' 0 | sed 's/0/a\\\\n/g')\" + \"b\"" 0 15002 15005 15008 # a long line

"$@" spans inputs >answer
# Ranges that touch are the same answer as one range.
awk 'open && !($1 == "string" && $2 == end) { print "string", start, end; open = 0 }
     $1 != "string" { print; next }
     { if (!open) start = $2; end = $3; open = 1 }' answer | diff expected -
