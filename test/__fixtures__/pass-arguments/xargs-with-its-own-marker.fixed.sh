#!/bin/bash
echo 'a b' | xargs -I % bash -c 'show "$1.bak"' bash %
