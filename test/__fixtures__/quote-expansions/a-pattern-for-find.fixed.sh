#!/bin/bash
mkdir d; touch a.log d/b.log
pat='*.log'
find d -name "$pat"
