#: prints a	b A
#!/bin/sh
echo -e 'a\tb \x41'
