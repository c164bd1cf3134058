#!/bin/sh
trap 'echo caught' USR1 TERM
kill -USR1 $$
