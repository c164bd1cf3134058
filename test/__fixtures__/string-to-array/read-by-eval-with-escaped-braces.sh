#!/bin/bash
opts="-a -b"
show $opts
eval show \$\{opts\}
