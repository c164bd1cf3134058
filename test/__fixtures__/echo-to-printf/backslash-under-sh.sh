#: held dash decodes this backslash
#!/bin/sh
tab='a\tb'
say() { echo -n "$1"; }
say "$tab"
echo -n 'c\n'
