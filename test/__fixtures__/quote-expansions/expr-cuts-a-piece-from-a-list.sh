#!/bin/sh
given="--with=-a -b"
v=`expr "$given" : '--with=\(.*\)'`
show $v
