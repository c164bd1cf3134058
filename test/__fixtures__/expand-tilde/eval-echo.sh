#: unsafe
#: args '~/x'
#!/bin/bash
path=$1
full=$(eval echo $path)
show "$full" "`eval "echo $path"`" "$(eval echo "~/y")"
base=/opt template_dir='$base/bin'
show "$(eval echo $template_dir)"
