#!/bin/bash
#: prints d/b.log
mkdir d; touch a.log d/b.log
pat='*.log'
find d -name $pat
