#!/bin/bash
mkdir ~/tool
if [ ! -d "$HOME/tool" ]; then
  touch tool.zip
  rm tool.zip
  echo installed
else
  echo there already
fi
