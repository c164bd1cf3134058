#!/bin/sh
command . ./optional 2>/dev/null || true
echo on
