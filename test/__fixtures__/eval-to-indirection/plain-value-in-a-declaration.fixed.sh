#!/bin/bash
name=level
export "$name=5"
printenv level
