#!/bin/bash
#: args "it's"
#: prints it's
name=title
eval "${name}_text='$1'"
echo "$title_text"
