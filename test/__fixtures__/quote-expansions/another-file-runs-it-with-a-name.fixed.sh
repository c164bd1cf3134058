#!/bin/bash
show "$@"
