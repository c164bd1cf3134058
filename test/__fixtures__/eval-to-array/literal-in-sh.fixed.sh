#!/bin/sh
show "$1" -x
