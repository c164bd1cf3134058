#!/bin/bash
#: args 'a b'
#: held nothing shows
sh -c "show $1"
