#: held printf may be one
#!/bin/bash
replace() { eval "$1() { :; }"; }
replace printf
echo -n kept
