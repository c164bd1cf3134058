#!/bin/bash
#: left keep the code unparsed
if (eval 'set --; select x; do break; done') </dev/null 2>/dev/null; then echo yes; else echo no; fi
