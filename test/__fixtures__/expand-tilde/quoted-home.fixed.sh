#!/bin/bash
conf="$HOME/app.conf"
touch ~/app.conf
[ -f "$conf" ] && echo found
