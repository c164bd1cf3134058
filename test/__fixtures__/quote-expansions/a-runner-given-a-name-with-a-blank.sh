#!/bin/bash
#: prints <my file>
run() { $@; }
run show "my file"
