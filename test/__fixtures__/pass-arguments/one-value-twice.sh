#!/bin/bash
#: args 'a b'
#: prints <a b/x><a b>
dir=$1
env bash -ec "show $dir/x \"$dir\""
