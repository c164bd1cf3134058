#!/bin/bash
#: held hide the exit status
n=x
eval "$n=\$(false)" || echo failed
