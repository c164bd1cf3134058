#!/bin/bash
v=
show ${v:+-f "$v"} ${v:-'a b'} ${v:-~}
