#!/bin/bash
opts="-a -b"
readonly opts
show $opts
