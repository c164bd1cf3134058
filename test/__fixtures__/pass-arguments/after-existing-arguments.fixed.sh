#!/bin/bash
sh -c 'show "$1" "$2"' sh first "$1"
