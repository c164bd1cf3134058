#!/bin/bash
#: args 'a b'
#: prints <a b>
eval "show '$1' > 'the log'"
cat "the log"
