#!/bin/bash
#: run THING='-a -b' ./case.sh
show $THING
