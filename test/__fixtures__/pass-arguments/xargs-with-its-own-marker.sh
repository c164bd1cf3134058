#!/bin/bash
#: prints <a b.bak>
echo 'a b' | xargs -I % bash -c "show '%.bak'"
