#!/bin/sh
tab='a\tb'
printf '%b c\n' "$tab"
