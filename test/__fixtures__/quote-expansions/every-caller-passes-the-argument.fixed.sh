#!/bin/bash
greet() { echo "$1"; }
greet "hello   world"
