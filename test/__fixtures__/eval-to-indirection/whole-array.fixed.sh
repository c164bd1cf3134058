#!/bin/bash
list=('a b' c); n=list
copy_name="${n}[@]"
copy=("${!copy_name}")
show "${copy[@]}"
