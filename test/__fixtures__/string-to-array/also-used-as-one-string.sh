#!/bin/bash
opts="-a -b"
show $opts
show "$opts" "${opts#-a }"
