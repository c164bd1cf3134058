#!/bin/bash
path=$1
full=${path/#\~/$HOME}
show "$full" "${path/#\~/$HOME}" "${HOME}/y"
base=/opt template_dir='$base/bin'
show "$(eval echo $template_dir)"
