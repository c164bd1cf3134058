#: prints saving to /home/backups
#!/bin/bash
dir='~/backups'
mkdir -p "$dir"
echo "saving to $dir" | tee -a run.log
