#!/bin/bash
cmd="show $HOME/x"
eval "$cmd"
