#: left first match
#!/bin/bash
touch a.txt b.txt
first() { show "$1"; }
first ./*.txt
