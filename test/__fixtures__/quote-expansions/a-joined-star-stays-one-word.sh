#!/bin/bash
#: args a b
#: prints <--to=a b>
show --to=$*
