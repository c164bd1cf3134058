#!/bin/bash
echo text > 'a b'
echo 'a b' | xargs -I{} sh -c 'cat "$1"' sh {}
