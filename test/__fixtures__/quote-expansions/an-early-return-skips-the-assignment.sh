#!/bin/bash
set_it() { [ -n "$1" ] || return; v=-v; }
set_it ""
show $v x
