#!/bin/bash
case $# in 1) ;; *) exit 1 ;; esac
show "$1"
