#!/bin/bash
#: with runs-with-a-name/
#: file tools/add.sh
show $@
