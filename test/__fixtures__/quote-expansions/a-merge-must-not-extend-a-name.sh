#!/bin/bash
a=x; b=y
show "$a"b/$b $a"b"/c
