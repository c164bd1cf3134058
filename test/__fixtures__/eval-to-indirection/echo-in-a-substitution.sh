#!/bin/bash
a='x  y'; n=a
kept=$(eval echo "\"\$$n\"")
squeezed=$(eval echo \$$n)
show "$kept" "$squeezed"
