#!/bin/bash
opts="
  --first
  --second=2
"
show $opts
