#!/bin/bash
f() { [ -n "$1" ] && local o=-v; show $o end; }
f ""
