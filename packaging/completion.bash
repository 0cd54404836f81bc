# shellcheck shell=bash
# Bash completion for tyaconf and tyaref. Options are read from --help, so they are never stale.

_tyaconf_complete() {
    local command=$1 word=$2 previous=$3 choices='' subcommands subcommand=()
    if [[ ${command##*/} == tyaref ]]; then
        subcommands='run check tokens literal'
    else
        subcommands='list clauses matrix diff reduce'
    fi
    if [[ " $subcommands " == *" ${COMP_WORDS[1]} "* && $COMP_CWORD -gt 1 ]]; then
        subcommand=("${COMP_WORDS[1]}")
    fi
    if [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if [[ $previous == --spec ]]; then
        choices='@SPEC_WORDS@' # filled in by the build
    elif [[ $previous == --via ]]; then
        choices=$("$command" --help 2>/dev/null | sed -n 's/^Ways in: //p' | tr -d ,)
    elif [[ $word == -* ]]; then
        choices=$("$command" "${subcommand[@]}" --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]+')
        choices+=' --help'
    elif [[ $COMP_CWORD -eq 1 || (${command##*/} == tyaref && ${COMP_WORDS[COMP_CWORD - 2]} == --spec) ]]; then
        choices=$subcommands
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word" | sort -u)
}

complete -o default -F _tyaconf_complete tyaconf tyaref
