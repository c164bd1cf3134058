#!/bin/bash
a=; n=a
v=${!n:-none}
if [[ -z "${!n}" ]]; then echo "$v"; fi
