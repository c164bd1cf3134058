#!/bin/bash
#: args 'a b'
sh -c "echo \"$1\" | awk '{ print \$2 }'"
