#: held aliases are off
#!/bin/bash
alias cat='cat -n'
echo hi | cat
