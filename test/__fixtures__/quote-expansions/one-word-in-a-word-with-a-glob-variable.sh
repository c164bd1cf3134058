#!/bin/bash
#: held pat holds a glob (line 3)
mkdir d; touch d/a.c; d=d
pat='*.c'
show $d/$pat
