#!/bin/bash
#: held the command is complete without it
echo A > f
grep $IGNORE_CASE A f
echo A | grep $IGNORE_CASE A
chown $RECURSIVE "$(id -u)" f
