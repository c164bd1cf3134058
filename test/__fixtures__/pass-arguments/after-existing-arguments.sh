#!/bin/bash
#: args 'a b'
sh -c "show \"\$1\" '$1'" sh first
