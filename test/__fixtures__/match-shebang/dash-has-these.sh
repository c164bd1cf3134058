#: unsafe
#!/bin/sh
f() { local - x; name=tmp$RANDOM$$; }
f; !(false) && echo negated
