#!/bin/bash
ssh() { shift; bash -c "$*"; }
ssh host "show $(printf %q "$1") $(printf %q "$1")\"/x y\""
