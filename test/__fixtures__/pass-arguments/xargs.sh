#!/bin/bash
#: prints <a b>
echo 'a b' | xargs -I{} sh -c 'show {}'
