#!/bin/bash
#: prints hello   world
greet() { echo $1; }
greet "hello   world"
