#!/bin/bash
#: prints <a b>
cmd="show 'a b'"
exec $cmd
