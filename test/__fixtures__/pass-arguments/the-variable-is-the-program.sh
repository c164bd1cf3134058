#!/bin/bash
#: args 'echo a | tr a b'
sh -c "$1; echo done"
