#!/bin/sh
#: left a function keeps the value
name=first
eval "recall() { show '$name'; }"
name=second
recall
