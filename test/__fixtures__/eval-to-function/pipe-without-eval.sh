#!/bin/bash
#: unsafe
#: prints <A>
cmd="show a | tr a A"
$cmd
