#!/bin/bash
cmd="show "
cmd+="-a "
cmd="${cmd}'b c' "
eval "$cmd"
