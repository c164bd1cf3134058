#!/bin/bash
#: left holds the keyword 'time'
cmd="time show a"
eval "$cmd"
