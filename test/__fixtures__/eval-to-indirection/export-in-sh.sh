#!/bin/sh
key=GREETING value='a  b'
eval "export $key=\"\$value\""
printenv GREETING
