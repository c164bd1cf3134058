#!/bin/bash
mkdir d; touch d/a.c; d=d
pat='*.c'
show "$d"/$pat
