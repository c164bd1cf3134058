#!/bin/bash
#: unsafe
#: run THING='a b' ./case.sh
#: prints <a b>
show $THING
