#!/bin/bash
base=/opt
template='$base/bin'
eval dir=$template
echo "$dir"
