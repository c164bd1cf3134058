#!/bin/bash
#: held may be meant for a program that reads them
ssh() { shift; sh -c "$*"; }
cmd="ssh host show 'a b'"
$cmd
