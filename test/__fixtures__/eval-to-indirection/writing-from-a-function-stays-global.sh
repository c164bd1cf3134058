#!/bin/bash
put() { eval "$1=\$2"; }
put answer '100% "sure"'
echo "$answer"
