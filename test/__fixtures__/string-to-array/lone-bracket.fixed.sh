#!/bin/bash
opts=(-a '[' b)
show "${opts[@]}"
