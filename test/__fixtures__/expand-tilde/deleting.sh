#: held would now act on the real home folder
#: left would now act on the real home folder
#!/bin/bash
mkdir ~/cache
rm -rf "~/cache"
rm -f "~"
ls
