#!/bin/bash
dev_host=alpha
look_up() {
  local stage=$1
  local host=$(eval echo \$${stage}_host)
  show "$host"
}
look_up dev
for name in dev_host; do [ -z "$(eval echo \$$name)" ] || echo set; done
