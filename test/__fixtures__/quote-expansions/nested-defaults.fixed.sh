#!/bin/bash
show "${1:-${2}}/z"
