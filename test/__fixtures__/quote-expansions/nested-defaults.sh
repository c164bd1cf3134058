#!/bin/bash
#: args '' 'x y'
#: prints <x y/z>
show ${1:-${2}}/z
