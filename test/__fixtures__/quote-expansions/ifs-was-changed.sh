#!/bin/bash
dirs=a:b:c
IFS=:
show $dirs
