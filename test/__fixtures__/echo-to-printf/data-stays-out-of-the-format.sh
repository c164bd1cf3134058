#!/bin/bash
p='100%s'
echo -n "$p "
echo -e "a\t$p 5%"
