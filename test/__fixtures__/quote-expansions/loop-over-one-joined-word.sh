#: held always run once
#!/bin/bash
sub="left right"
for d in ./$sub; do show "$d"; done
