#: held may match folders
#: held sorts the matches
#: held may be a file
#: held would run over /*
#: held changes folder
#: held read after the loop
#: args d
#!/bin/bash
mkdir d; touch a.txt b.md c.txt d/x
enter() { cd "$HOME/d"; }
for f in $(ls d*); do show "$f"; done
for f in $(ls *.txt *.md); do show "$f"; done
for f in $(ls a.txt); do show "$f"; done
for f in $(ls $1); do show "$1/$f"; done
for last in $(ls *.none); do :; done
show "$last"
for f in $(ls *.txt); do enter; show "$f"; done
