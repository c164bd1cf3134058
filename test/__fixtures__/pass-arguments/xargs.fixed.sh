#!/bin/bash
echo 'a b' | xargs -I{} sh -c 'show "$1"' sh {}
