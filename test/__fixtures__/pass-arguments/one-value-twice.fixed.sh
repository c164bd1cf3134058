#!/bin/bash
dir=$1
env bash -ec 'show "$1/x" "$1"' bash "$dir"
