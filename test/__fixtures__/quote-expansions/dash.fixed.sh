#!/bin/sh
d=$1
mkdir "$d/" && ls
