#!/bin/bash
#: left backticks would change
show `echo \"a\"`/x
