#!/bin/bash
x=one
case a in a) x="-l -a" ;& b) show $x ;; esac
