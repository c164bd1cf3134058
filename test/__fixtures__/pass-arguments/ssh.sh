#!/bin/bash
#: unsafe
#: args "it's here"
#: prints <it's here><it's here/x y>
ssh() { shift; bash -c "$*"; }
ssh host "show '$1' \"$1/x y\""
