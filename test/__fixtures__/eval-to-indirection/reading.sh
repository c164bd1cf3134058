#!/bin/bash
colour="deep  red"; n=colour
eval v=\$$n
echo "$v"
