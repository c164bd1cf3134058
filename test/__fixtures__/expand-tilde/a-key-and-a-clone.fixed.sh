#!/bin/bash
key="$HOME/key" checkout="$HOME/src"
touch ~/key
chmod 600 "$key" && echo ready
deploy() {
  ssh -i "$key" host true
  git clone "$1" "$checkout"
}
