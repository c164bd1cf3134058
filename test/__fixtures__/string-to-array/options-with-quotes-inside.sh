#!/bin/bash
#: prints <--name><a b><-v>
opts="--name 'a b' -v"
show $opts
