#!/bin/bash
x=1; show "$1"
