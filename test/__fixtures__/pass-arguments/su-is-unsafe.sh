#!/bin/bash
#: args a
#: held the shell that su starts
su() { bash -c "$3"; }
su me -c "show '$1'"
