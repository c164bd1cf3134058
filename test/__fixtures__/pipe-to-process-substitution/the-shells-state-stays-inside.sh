#: held cd in the loop
#: held shift in the loop
#: held sets IFS
#: held exported
#: args a b
#!/bin/bash
mkdir d; touch top
export MODE=old
echo d | while read -r x; do cd "$x"; done
echo d | while read -r x; do shift; done
echo d | while read -r x; do IFS=:; done
echo d | while read -r MODE; do :; done
ls; echo "$*"; printenv MODE
