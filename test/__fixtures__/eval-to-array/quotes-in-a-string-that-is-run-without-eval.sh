#!/bin/bash
#: prints <-arg><date time>
cmd="show -arg \"date time\""
$cmd
