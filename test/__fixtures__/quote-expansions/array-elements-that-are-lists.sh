#!/bin/bash
opts=("-o x" -v)
show ${opts[@]}
