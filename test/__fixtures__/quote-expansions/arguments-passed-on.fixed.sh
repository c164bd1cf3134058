#!/bin/bash
show "$@"
wrap() { show "$@"; }
wrap "$@"
