#!/bin/bash
hi() { echo hello "$@"; }
hi there
