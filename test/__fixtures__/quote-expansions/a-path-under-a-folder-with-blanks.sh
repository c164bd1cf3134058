#!/bin/bash
#: prints <./My App/data>
top="./My App"
data=$top/data
show $data
