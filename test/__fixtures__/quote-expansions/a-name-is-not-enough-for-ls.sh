#!/bin/bash
#: held nothing shows that it is one word
touch a
dir=$1
ls $dir
