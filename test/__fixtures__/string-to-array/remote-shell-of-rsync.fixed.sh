#!/bin/bash
opts=(-a -e 'ssh -i .ssh/key')
show "${opts[@]}"
