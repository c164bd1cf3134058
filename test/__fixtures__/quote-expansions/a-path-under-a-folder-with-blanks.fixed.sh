#!/bin/bash
top="./My App"
data=$top/data
show "$data"
