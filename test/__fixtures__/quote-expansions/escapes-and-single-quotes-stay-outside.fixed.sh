#!/bin/bash
d=x
show "$d"/a\ b "$d"'/$c' "$d"/hi! "5$""$d"
