#!/bin/bash
export cmd="show a b"
eval "$cmd"
printenv cmd
