#!/bin/bash
su() { bash -c "$3"; }
su me -c "show $(printf %q "$1")/bin 'in '$(printf %q "$1") $(printf %q "$1")'/'$(printf %q "$1")"
