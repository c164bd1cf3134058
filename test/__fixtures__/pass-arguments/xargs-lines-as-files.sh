#!/bin/bash
#: prints text
echo text > 'a b'
echo 'a b' | xargs -I{} sh -c 'cat {}'
