#!/bin/bash
file="my notes.txt"
show $file
