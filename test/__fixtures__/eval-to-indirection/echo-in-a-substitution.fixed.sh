#!/bin/bash
a='x  y'; n=a
kept=${!n}
squeezed=$(echo ${!n})
show "$kept" "$squeezed"
