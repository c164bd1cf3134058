#: held in the background
#!/bin/sh
nohup true &> first.log
sh -c 'exit 3' &> second.log
job=$!
wait "$job"
echo "$?"
