#!/bin/bash
#: args 'a b'
#: prints <é😀><a b/x>
d=$1
	show 2>/dev/null é😀 $d/x
