#!/bin/bash
#: held gets a list, a glob or nothing as one word
paint() { local items=$@; for item in $items; do show "$item"; done; }
colours=(red green)
paint "${colours[*]}"
