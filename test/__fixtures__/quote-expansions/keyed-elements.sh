#!/bin/bash
declare -A m=([k]="-a -b")
show ${m[@]} ${m[k]}
