#!/bin/bash
shopt -s expand_aliases
alias gl='g log'
alias g='show git'
alias gs='g status'
gs -s
gl
