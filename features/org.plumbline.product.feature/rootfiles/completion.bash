# Completion for bash and zsh. With plumbline on the PATH, add to your profile: source /path/to/completion.bash
# The real script comes from the product itself, at the first Tab.
_complete_plumbline() {
  eval "$("${COMP_WORDS[0]}" completion)" && _complete_plumbline "$@"
}
if [ -n "${ZSH_VERSION:-}" ]; then
  autoload -U +X compinit bashcompinit && compinit && bashcompinit
fi
complete -F _complete_plumbline -o default plumbline
