#!/bin/bash
#: args 'a b' c
eval "show \"$1\" \"$2\""
