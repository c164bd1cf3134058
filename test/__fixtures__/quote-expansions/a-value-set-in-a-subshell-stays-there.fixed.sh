#!/bin/bash
x=one
(x="-l -a"); echo | x="-l -a"
show "$x"
