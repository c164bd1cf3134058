#: left tests how this shell's echo behaves
#!/bin/sh
if [ "`echo -e test`" = '-e test' ]; then echo plain; fi
case $(echo -n x) in -n*) echo old ;; *) echo new ;; esac
if echo -n 'x\c' | grep -q -- -n; then echo old; fi
