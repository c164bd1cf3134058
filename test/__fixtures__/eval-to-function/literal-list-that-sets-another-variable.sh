#!/bin/bash
#: args 'a b'
eval "x=1; show '$1'"
