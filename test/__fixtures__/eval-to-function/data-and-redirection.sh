#!/bin/bash
#: args "it's"
#: prints <it's>
name=$1
save="show '$name' > out && cat out"
eval "$save"
