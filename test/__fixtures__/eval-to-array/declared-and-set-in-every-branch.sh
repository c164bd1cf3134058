#!/bin/bash
reload() {
  local cmd
  if [ "$1" = soft ]; then cmd="show -HUP"; else cmd="show -TERM"; fi
  $cmd
}
reload soft
