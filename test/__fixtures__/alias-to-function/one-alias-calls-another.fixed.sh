#!/bin/bash
shopt -s expand_aliases
gl() { g log "$@"; }
g() { show git "$@"; }
gs() { g status "$@"; }
gs -s
gl
