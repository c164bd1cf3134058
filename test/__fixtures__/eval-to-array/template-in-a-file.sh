#!/bin/bash
#: held may be a template
name=world
echo 'hello $name' > greeting
eval "show \"$(cat greeting)\""
