#!/bin/bash
do_list() { show $1 end; }
do_list a
"do_${1:-list}"
