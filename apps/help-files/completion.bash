# shellcheck shell=bash
# Bash completion for hrss-seal. The build appends _hrss_seal_describe, which takes a command and sets the kind of its
# `operand` and of each of its `options`: flag, text, file, folder, variable or choice:a|b. A command whose first
# operand chooses what it does sets `action` too.

# Offers the values of a kind that start with a word. Paths are left to Readline, which knows how to quote them.
_hrss_seal_offer() {
  local kind=$1 word=$2 choices choice
  case $kind in
    file) compopt -o default ;;
    folder) compopt -o dirnames ;;
    variable) mapfile -t COMPREPLY < <(compgen -e -- "$word") ;;
    choice:*)
      IFS='|' read -ra choices <<<"${kind#choice:}"
      for choice in "${choices[@]}"; do
        [[ $choice != "$word"* ]] || COMPREPLY+=("$choice")
      done
      ;;
  esac
}

_hrss_seal() {
  local word=${2-} command='' action='' operand pending=flag only_operands='' each
  local -A options
  COMPREPLY=()
  _hrss_seal_describe ''
  # `pending` is the kind of the value that the last option still waits for.
  for each in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ $pending != flag ]]; then
      # Bash splits --option=value into three words.
      [[ $each == = ]] || pending=flag
    elif [[ $each == -- || $only_operands ]]; then
      only_operands=yes
    elif [[ $each == -* ]]; then
      pending=${options[$each]-flag}
    elif [[ ! $command ]]; then
      command=$each
      _hrss_seal_describe "$command"
    else
      action=''
    fi
  done

  if [[ $pending != flag ]]; then
    _hrss_seal_offer "$pending" "$word"
  elif [[ ! $only_operands && ($word == -* || (! $word && $operand == text)) ]]; then
    _hrss_seal_offer "choice:$(IFS='|' && printf %s "${!options[*]}")" "$word"
  else
    _hrss_seal_offer "${action:-$operand}" "$word"
  fi
}

complete -F _hrss_seal hrss-seal
