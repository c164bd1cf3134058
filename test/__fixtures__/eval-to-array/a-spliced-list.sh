#!/bin/bash
opts="-a -b"
cmd="show $opts x"
eval "$cmd"
