#!/bin/bash
#: held holds a command with its arguments
run() { $@; }
run "echo hello"
