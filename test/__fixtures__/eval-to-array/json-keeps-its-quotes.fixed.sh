#!/bin/bash
cmd=(show -d '{"a":1}' '-DX="y"' '$HOME' 'a;b')
"${cmd[@]}"
