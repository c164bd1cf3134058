#!/bin/bash
steps='
  show a # first
  show b
'
eval "$steps"
