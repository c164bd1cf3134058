#!/bin/bash
touch a b
FILES="a b"
show $(realpath $FILES) | tr -cd '<'
