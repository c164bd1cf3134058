#!/bin/bash
#: held squeezes the blanks
cmd='show a\  b'
eval $cmd
