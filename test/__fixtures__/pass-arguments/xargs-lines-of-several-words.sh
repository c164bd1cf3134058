#!/bin/bash
#: held several words
touch a
echo 'a b' | xargs -I{} sh -c 'cp {} && echo copied'
