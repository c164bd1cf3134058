#!/bin/bash
#: prints 3
#: prints 4 long
word=abc
alias inc='echo $(( $1 + 1 ))'
alias size='echo $(( ${#word} + 1 ))'
inc 2
size long
