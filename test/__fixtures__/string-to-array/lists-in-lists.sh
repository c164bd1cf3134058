#!/bin/bash
common="-a -b"
fast="$common --fast"
slow="$common --slow"
show $fast
show $slow
