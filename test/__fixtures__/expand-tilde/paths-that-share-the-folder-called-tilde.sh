#: held has to change with it
#!/bin/bash
mkdir -p "~/out"
log="~/run.log"
echo started > "$log" && rm "$log" && echo cleaned
