#!/bin/bash
finish() { echo done; exit $1; }
[ $# -gt 0 ] && finish 3
finish
