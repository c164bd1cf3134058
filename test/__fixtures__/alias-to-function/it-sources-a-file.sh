#: held declare makes locals
#!/bin/bash
shopt -s expand_aliases
echo 'declare x=1' > conf
alias reload='. ./conf'
reload
echo "$x"
