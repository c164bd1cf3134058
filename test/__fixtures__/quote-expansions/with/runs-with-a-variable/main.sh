#!/bin/sh
wanted="web1 web2"
"$TOP/tools/add.sh" "$wanted"
