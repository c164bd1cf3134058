#: held squeezes the blanks
#: left unknown number of words
#: held %b decodes
#!/bin/bash
x='a   b' re='\1'
echo -n $x
echo -n *.sh {1,2}
echo -e "$re"
