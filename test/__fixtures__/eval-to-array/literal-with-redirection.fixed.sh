#!/bin/bash
show "$1" > 'the log'
cat "the log"
