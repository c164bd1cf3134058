#!/bin/bash
#: run RUNNER='env show' ./case.sh
$RUNNER x
