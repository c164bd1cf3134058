#!/bin/bash
cmd=(show 'a b')
exec "${cmd[@]}"
