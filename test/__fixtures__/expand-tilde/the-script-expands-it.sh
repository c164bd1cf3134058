#: left handles the ~ itself
#: left eval may expand
#: left compared as text
#!/bin/bash
dir="~/x"
dir=${dir/#\~/$HOME}
mkdir "$dir"
later="~/y"
eval "show $later"
[ "$1" = "~/z" ] || show "~" 'a~/b'
