#!/bin/bash
x=one
show $x
x="-l -a"
show $x
