#!/bin/bash
#: left each item is run as code
echo 'show a' | xargs -I{} sh -c '{}'
