#!/bin/bash
#: prints case.sh
#: prints it's here
#: args "it's here"
f=$1
sh -c "touch '$f' && ls"
