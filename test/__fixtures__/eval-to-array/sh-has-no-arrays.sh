#!/bin/sh
cmd="show 'a b'"
eval "$cmd"
