#!/bin/bash
#: left meant for awk
sh -c "echo a b | awk '{ print $2 }'"
