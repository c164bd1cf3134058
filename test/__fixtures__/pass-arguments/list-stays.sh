#!/bin/bash
#: left several words
opts="-a -b"
sh -c "show $opts"
