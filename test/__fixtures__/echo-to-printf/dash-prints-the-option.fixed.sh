#!/bin/sh
printf 'a\tb \101\n'
