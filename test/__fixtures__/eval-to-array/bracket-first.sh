#!/bin/bash
#: left an array would read differently
check="[ -d . ]"
eval "$check" && echo yes
