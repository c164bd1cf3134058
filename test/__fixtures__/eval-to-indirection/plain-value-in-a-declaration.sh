#!/bin/bash
name=level
eval "export $name=5"
printenv level
