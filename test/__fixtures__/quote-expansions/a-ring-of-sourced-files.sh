#!/bin/bash
#: with ring-a.sh
#: with ring-b.sh
. ./ring-a.sh
show $from_a $from_b
