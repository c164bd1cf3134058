#!/bin/bash
dev_host=a; stage=dev
host_name="${stage}_host"
host=${!host_name}
echo "$host"
