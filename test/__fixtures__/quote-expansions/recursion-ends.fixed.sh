#!/bin/bash
down() { [ "$1" = aaa ] || down "$1"a; show "$1"; }
down a
