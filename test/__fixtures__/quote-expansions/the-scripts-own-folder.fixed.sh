#!/bin/bash
cd "$(dirname "$0")" && echo here
