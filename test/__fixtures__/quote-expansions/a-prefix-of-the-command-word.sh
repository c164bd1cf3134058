#!/bin/bash
#: run CROSS='env ' ./case.sh
${CROSS}show x
