#!/bin/bash
user=$1
opts=(-u "$user")
show "${opts[@]}"
