#!/bin/bash
opts="-l -a"
show $opts x
