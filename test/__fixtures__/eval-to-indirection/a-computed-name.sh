#!/bin/bash
dev_host=a; stage=dev
eval host=\$${stage}_host
echo "$host"
