#!/bin/sh
echo 'x=1' > conf
. ./conf
lib=$PWD/conf
. "$lib"
echo "$x"
name=settings
later() { source settings; source "$name"; . "$1"; source ./optional || true; }
