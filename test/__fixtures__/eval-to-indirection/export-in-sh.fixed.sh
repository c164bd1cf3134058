#!/bin/sh
key=GREETING value='a  b'
export "$key=$value"
printenv GREETING
