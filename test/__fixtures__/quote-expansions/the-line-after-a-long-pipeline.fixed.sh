#!/bin/bash
d=$1
echo x | sort | uniq
mkdir "$d/" && ls
