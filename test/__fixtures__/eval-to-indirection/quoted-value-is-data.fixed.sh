#!/bin/bash
name=title
printf -v "${name}_text" %s "$1"
echo "$title_text"
