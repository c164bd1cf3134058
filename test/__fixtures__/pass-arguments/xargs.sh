#!/bin/bash
#: prints <a b>
touch 'a b'
ls -d a* | xargs -I{} sh -c 'show {}'
