#: unsafe
#!/bin/sh
tab='a\tb'
echo -n "$tab" 'c\n'
