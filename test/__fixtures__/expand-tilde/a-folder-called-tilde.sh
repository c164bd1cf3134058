#: held has to change with it
#: held show may expand
#!/bin/bash
mkdir -p "~/x"
show "~/x"
