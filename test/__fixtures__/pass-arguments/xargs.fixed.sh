#!/bin/bash
touch 'a b'
ls -d a* | xargs -I{} sh -c 'show "$1"' sh {}
