#!/bin/bash
#: left a function keeps the value
a=1 b=2 name=a
eval "recall() { show \"\$$name\"; }"
name=b
recall
