#: held asks what greet is
#: held asks what wave is
#: held set -a would export
#!/bin/bash
shopt -s expand_aliases
alias greet='echo hello'
alias wave='echo bye'
hash greet 2>/dev/null || echo "no program"
echo "$(type -t wave 2>/dev/null)"
set -a
alias secret='echo inside'
bash -c secret 2>/dev/null || echo "not inherited"
