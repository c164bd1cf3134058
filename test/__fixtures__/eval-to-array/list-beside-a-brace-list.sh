#!/bin/bash
#: left brace list
flags="-x -y"
eval "show {a,b}$flags"
