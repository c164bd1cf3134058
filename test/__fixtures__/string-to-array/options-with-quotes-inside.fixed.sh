#!/bin/bash
opts=(--name 'a b' -v)
show "${opts[@]}"
