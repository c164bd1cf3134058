#!/bin/bash
cmd="GREETING=hi printenv GREETING"
eval "$cmd"
