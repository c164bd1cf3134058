#!/bin/bash
dev_host=alpha
look_up() {
  local stage=$1
  local host_name="${stage}_host"
  local host=${!host_name}
  show "$host"
}
look_up dev
for name in dev_host; do [ -z "${!name}" ] || echo set; done
