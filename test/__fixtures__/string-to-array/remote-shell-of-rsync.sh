#!/bin/bash
#: prints <-a><-e><ssh -i .ssh/key>
opts="-a -e 'ssh -i .ssh/key'"
show $opts
