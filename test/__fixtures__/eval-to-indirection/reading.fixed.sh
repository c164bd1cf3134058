#!/bin/bash
colour="deep  red"; n=colour
v=${!n}
echo "$v"
