#!/bin/bash
run() { "$@"; }
run show "my file"
