#!/bin/bash
f=$1
sh -c 'touch "$1" && ls' sh "$f"
