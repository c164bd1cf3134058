#!/bin/bash
#: left is edited as one string
args=${*:-}
show $args end
