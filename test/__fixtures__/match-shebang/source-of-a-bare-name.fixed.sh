#!/bin/sh
echo 'x=1' > conf
. ./conf
lib=$PWD/conf
. "$lib"
echo "$x"
later() { source settings; source "$1"; source ./optional || true; }
