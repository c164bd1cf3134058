#!/bin/bash
args=("$@")
show "${args[@]}"
