#!/bin/bash
list=('a b' c); n=list
eval "copy=(\"\${$n[@]}\")"
show "${copy[@]}"
