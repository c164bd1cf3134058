#!/bin/bash
#: left printf needs more words
name="John Smith"
printf '%s,%s\n' $name
